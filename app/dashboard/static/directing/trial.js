// Trying a path for one train: dragged on the diagram or typed, with what it would hit.

import { post } from "../api.js";
import { trainCount } from "../diagram/days.js";
import { limitsOfShift, windowOf } from "../diagram/details.js";
import { h, replace } from "../ui/dom.js";
import { clock, count, money, signed } from "../ui/format.js";
import { field, numberInput, select } from "../ui/forms.js";
import { button, notice } from "../ui/parts.js";
import { isAbout } from "./directions.js";

/** Two trains that run close together clash on section after section: only the first place is spelt out. */
function messagesOf(hits) {
  const groups = Map.groupBy(hits, ({ operator, train, message }) =>
    train ? JSON.stringify([operator, train]) : message,
  );
  return [...groups.values()].map(
    ([first, ...others]) => first.message + (others.length ? ` And at ${count(others.length, "more place")}.` : ""),
  );
}

export class Trial {
  #steps; // by how many seconds each event is later than the one before makes it: the shift, and then the waits
  #isAsking = false;
  #waits = h(".stack");
  #verdict = h(".stack.outcome", { role: "status", "aria-label": "What it would hit" });

  /** `times` is the path to start from, `scope()` says whom it is for, and `fix(path)` hears of the one that is chosen. */
  constructor({ round, clearing, data, train, tools, scope }, times, fix) {
    Object.assign(this, { round, clearing, data, train, tools, scope });
    const [early, late] = limitsOfShift(train.bid);
    const onGrid = (seconds) => Math.floor(seconds / round.step_seconds) * round.step_seconds;
    this.limits = [-onGrid(Math.min(60 * early, train.requested[0])), onGrid(60 * late)];
    this.shift = this.#minutesInput(0, { min: this.limits[0] / 60, max: this.limits[1] / 60 });
    this.#startFrom(times);
    tools.letDrag((held) => this.#grab(held));
    const range = `Its bid allows ${windowOf(train.bid)} min.`;
    this.element = [
      h("h3", "Fix its path"),
      h(
        ".row.bottom",
        field("Shift (min)", this.shift),
        button("Fix it here…", () => fix(this.#path), "primary"),
      ),
      h("p.muted.small", early || late ? `Or drag it on the diagram. ${range}` : "Its bid allows no shift."),
      this.#verdict,
      train.bid.max_extra_minutes > 0 && h("details", h("summary", "Waits on the way"), this.#waits),
    ];
  }

  /** After a change of its scope. */
  askAgain() {
    if (this.#verdict.hasChildNodes()) this.#try();
  }

  get #times() {
    let deviation = 0;
    return this.train.requested.map((time, event) => time + (deviation += this.#steps[event]));
  }

  get #path() {
    if (!this.#steps.slice(1).some(Boolean)) return { shift_minutes: this.#steps[0] / 60 };
    const times = this.#times.map(clock);
    const call = (station, at) => ({
      station: this.data.stations[station].id,
      arrival: times[2 * at - 1],
      departure: times[2 * at],
    });
    return { calls: this.train.route.map(call) };
  }

  #startFrom(times) {
    const deviations = times.map((time, event) => time - this.train.requested[event]);
    this.#steps = deviations.map((deviation, event) => deviation - (deviations[event - 1] ?? 0));
    this.shift.value = this.#steps[0] / 60;
    this.#listWaits();
  }

  #minutesInput(event, properties) {
    const step = this.round.step_seconds;
    const oninput = ({ target }) => {
      if (!target.value) return;
      this.#steps[event] = Math.round((60 * target.valueAsNumber) / step) * step;
      this.#try();
    };
    return numberInput(null, { step: step === 60 ? 1 : "any", oninput, ...properties });
  }

  #listWaits(added) {
    const nameOf = (event) => this.data.stations[this.train.route[Math.ceil(event / 2)]].name;
    const placeOf = (event) => `${event % 2 ? "Slower to" : "Held at"} ${nameOf(event)}`;
    const events = [...this.#steps.keys()].slice(1);
    const isListed = (event) => this.#steps[event] || event === added;
    const more = select({ "aria-label": "Add a wait", onchange: () => this.#listWaits(Number(more.value)) }, [
      ["", "Add a wait…"],
      ...events.filter((event) => !isListed(event)).map((event) => [event, placeOf(event)]),
    ]);
    const wait = (event) =>
      field(`${placeOf(event)} (min)`, this.#minutesInput(event, { value: this.#steps[event] / 60 }));
    replace(this.#waits, events.filter(isListed).map(wait), more);
  }

  /** Gives what the chart calls with the seconds by which the path of these times has been dragged. */
  #grab(times) {
    const step = this.round.step_seconds;
    let last;
    return (seconds) => {
      const wanted = times[0] - this.train.requested[0] + Math.round(seconds / step) * step;
      const shift = Math.min(Math.max(wanted, this.limits[0]), this.limits[1]);
      if (shift === last) return;
      last = shift;
      this.#startFrom(times.map((time) => time - times[0] + this.train.requested[0] + shift));
      this.#try();
    };
  }

  /** One question at a time: when the answer comes, the path may have moved on, and is asked about again. */
  async #try() {
    this.tools.draw(this.#times);
    if (this.#isAsking) return;
    this.#isAsking = true;
    this.#verdict.ariaBusy = "true";
    for (let asked; String(asked) !== String(this.#steps);) {
      asked = [...this.#steps];
      await post(`/v1/clearings/${this.clearing.id}/directions/check`, {
        ...this.scope(),
        action: "fix",
        ...this.#path,
      }).then(
        (answer) => this.#show(answer),
        (error) => replace(this.#verdict, notice("bad", error.message)),
      );
    }
    [this.#isAsking, this.#verdict.ariaBusy] = [false, null];
  }

  #show({ faults, value, hits }) {
    const trains = this.data.trains.filter((other) => hits.some(isAbout(other)));
    this.tools.relate(trains);
    this.tools.mark(hits);
    const list = (texts) =>
      h(
        "ul",
        texts.map((text) => h("li", text)),
      );
    const refusals = [...faults, ...messagesOf(hits.filter((hit) => !hit.movable))];
    const [tone, verdict, reasons] = refusals.length
      ? ["bad", "It cannot run here.", refusals]
      : hits.length
        ? ["warn", `${count(trainCount(trains), "train")} would have to give way.`, messagesOf(hits)]
        : ["good", "This path is free.", []];
    this.tools.caption(`${signed(this.#steps[0] / 60)} min: ${verdict}`);
    replace(
      this.#verdict,
      notice(tone, h("strong", verdict), reasons.length > 0 && list(reasons)),
      !faults.length && h("p.muted.small", `Worth ${money(value, this.data.currency)} to its operator.`),
    );
  }
}
