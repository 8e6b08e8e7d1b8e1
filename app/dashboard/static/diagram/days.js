// On which dates of a period the diagram's trains, closures and conflicts fall. A day is an index into the dates.

import { datesOf, patternText, usualWeek, weekdayOf } from "../ui/days.js";
import { DAY } from "../ui/format.js";
import { timesOf } from "./details.js";

/** A variant's id is that of the train that was bid, and a date. */
export const bidIdOf = ({ id }) => id.replace(/~\d{4}-\d\d-\d\d$/, "");

/** How many trains these are variants of. */
export const trainCount = (variants) => new Set(variants.map((one) => JSON.stringify([one.operator, bidIdOf(one)]))).size;

/** With no period there are no `dates`, and everything runs on day 0. */
export class Days {
  #texts = [];

  constructor(data) {
    this.data = data;
    this.dates = data.period ? datesOf(data.period) : null;
  }

  patternOf = (item) => this.data.patterns?.[item.days] ?? "1";
  runs = (item, day) => this.patternOf(item)[day] === "1";
  textOf = (item) => (this.#texts[item.days] ??= patternText(this.patternOf(item), this.dates));

  /** The day of a date; failing that, today's; failing that, the first on which a train runs. */
  dayOf(date) {
    if (!this.dates) return 0;
    const asked = [date, new Date().toISOString().slice(0, 10)].map((text) => this.dates.indexOf(text));
    const firstRun = this.dates.findIndex((_, day) => this.data.trains.some((train) => this.runs(train, day)));
    return [...asked, firstRun, 0].find((day) => day >= 0);
  }

  /** The seconds to add to an item's times for each of its runs that is on `day`, or reaches its hours up to `horizon`. */
  offsetsOf(item, day, { start, end }, horizon) {
    const offsets = this.runs(item, day) ? [0] : [];
    for (let apart = Math.floor(-end / DAY) + 1; start + apart * DAY < horizon; apart++) {
      if (apart && this.runs(item, day + apart)) offsets.push(apart * DAY);
    }
    return offsets;
  }

  /** For each date: its trains, how many run or rest against the habit of its weekday, and its closures. */
  survey() {
    const totals = this.dates.map(() => ({ trains: 0, unusual: 0, closures: 0 }));
    const opening = weekdayOf(this.dates[0]);
    for (const [pattern, trains] of this.#pathsByPattern()) {
      const week = usualWeek(pattern, this.dates);
      totals.forEach((total, day) => {
        const runs = pattern[day] === "1";
        total.trains += runs * trains;
        total.unusual += (runs !== week[(opening + day) % 7]) * trains;
      });
    }
    for (const closure of this.data.closures)
      totals.forEach((total, day) => (total.closures += this.runs(closure, day)));
    return totals;
  }

  /** How many paths run on each pattern. Variants of a train that have the same times are one path. */
  #pathsByPattern() {
    const running = this.data.trains.filter(({ status }) => status !== "rejected");
    const paths = Map.groupBy(running, (train) => JSON.stringify([train.operator, bidIdOf(train), timesOf(train)]));
    const joined = (variants) =>
      this.dates.map((_, day) => Number(variants.some((one) => this.runs(one, day)))).join("");
    const patterns = [...paths.values()].map((variants) =>
      variants.length > 1 ? joined(variants) : this.patternOf(variants[0]),
    );
    return [...Map.groupBy(patterns, String)].map(([pattern, alike]) => [pattern, alike.length]);
  }
}
