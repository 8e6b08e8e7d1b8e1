// Which of a diagram's trains a direction covers, and on which days.

import { bidIdOf } from "../diagram/days.js";
import { datesOf, patternOf } from "../ui/days.js";

/**
 * @typedef {{ operator: string, id: string, days?: number, bid?: object }} Train
 * @typedef {"variant" | "train" | "series"} Covers
 * @typedef {{ operator: string, train: string, covers?: Covers, days?: object }} Scope
 */

/** The id under which a series was bid, with its `@`. For any other train, its own. @param {string} id */
const seriesOf = (id) => id.replace(/(?<=.@)\d+:\d\d(:\d\d)?$/, "");

/** @param {string} operator @param {string} name */
const keyOf = (operator, name) => JSON.stringify([operator, name]);

export class Coverage {
  #dates;
  #patterns;
  #bySeries;

  /** @param {{ trains: Train[], period?: object, patterns?: string[] }} data */
  constructor({ trains, period, patterns }) {
    this.#dates = /** @type {string[]} */ (period ? datesOf(period) : [""]);
    this.#patterns = patterns;
    const bid = trains.filter((train) => train.bid);
    this.#bySeries = Map.groupBy(bid, (train) => keyOf(train.operator, seriesOf(this.#nameOf(train.id))));
  }

  /** @param {string} id @returns {string} */
  #nameOf(id) {
    return this.#patterns ? bidIdOf({ id }) : id;
  }

  /** @param {Train} train */
  #datesOf(train) {
    const pattern = this.#patterns?.[train.days ?? 0] ?? "1";
    return this.#dates.filter((_, day) => pattern[day] === "1");
  }

  /** The dates on which it covers each train. @param {Scope} scope @returns {Map<Train, string[]>} */
  of({ operator, train: id, covers = "variant", days }) {
    const name = this.#nameOf(id);
    const series = this.#bySeries.get(keyOf(operator, seriesOf(name))) ?? this.#bySeries.get(keyOf(operator, `${name}@`));
    /** @param {Train} train */
    const isNamed = (train) =>
      covers === "series" || (covers === "variant" && !days ? train.id === id : this.#nameOf(train.id) === name);
    /** @type {string} */
    const pattern = this.#patterns ? patternOf(days, this.#dates) : "1";
    const dates = new Set(this.#dates.filter((_, day) => pattern[day] === "1"));
    const covered = new Map();
    for (const train of series?.filter(isNamed) ?? []) {
      const shared = this.#datesOf(train).filter((date) => dates.has(date));
      if (shared.length) covered.set(train, shared);
    }
    return covered;
  }

  /** @template {Scope} D @param {D[]} directions @returns {Map<Train, D>} */
  byTrain(directions) {
    return new Map(directions.flatMap((one) => [...this.of(one).keys()].map((train) => [train, one])));
  }

  /** The part of a direction that says whom it is for. @param {Train} train @param {Covers} covers @returns {Scope} */
  scope(train, covers) {
    const whole = { operator: train.operator, train: this.#nameOf(train.id), covers };
    return covers === "variant" ? { ...whole, train: train.id, ...this.#onDates(this.#datesOf(train)) } : whole;
  }

  /** @param {string[]} dates */
  #onDates(dates) {
    return { days: this.#patterns && { weekdays: [], also: dates.toSorted() } };
  }

  /** The directions less the trains and days of a scope. @template {Scope} D @param {D[]} directions @param {Scope} scope */
  without(directions, scope) {
    const taken = this.of(scope);
    return directions.flatMap((direction) => {
      const covered = [...this.of(direction)];
      const left = covered.filter(([train]) => !taken.has(train));
      if (left.length === covered.length) return [direction];
      return [...Map.groupBy(left, ([train]) => this.#nameOf(train.id))].map(([name, variants]) => ({
        ...direction,
        train: name,
        covers: /** @type {Covers} */ ("variant"),
        ...this.#onDates(variants.flatMap(([, dates]) => dates)),
      }));
    });
  }
}
