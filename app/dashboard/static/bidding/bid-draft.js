// A bid in the making: from a file or the form, checked and drawn before it is submitted.

import { downloads } from "../actions/downloads.js";
import { noteList } from "../actions/uploads.js";
import { post } from "../api.js";
import { Workbench } from "../diagram/workbench.js";
import { h, replace } from "../ui/dom.js";
import { Drafts } from "../ui/drafts.js";
import { count } from "../ui/format.js";
import { dialog, field, form, select } from "../ui/forms.js";
import { button, card, load, notice, toast } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { freePathSearch } from "./free-paths.js";
import { copyEarlierBid, fileSource, importTrains } from "./sources.js";
import { duplicateTrain, editTrain, shiftTrain } from "./train-form.js";
import { trainTable } from "./train-table.js";

// Each draft is the list of its states, for Undo; null is no draft. They hold sealed fees, so they stay in memory.
const drafts = new Drafts((states) => states.at(-1));

/** The standing trains that a draft has lost. A series in the draft stands for all its members. */
function droppedBy(trains, standing) {
  const [ids, series] = [trains, trains.filter((train) => train.repeat)].map(
    (some) => new Set(some.map(({ id }) => id)),
  );
  return (standing?.trains ?? []).filter(({ id }) => !ids.has(id) && !series.has(id.replace(/@[^@]*$/, "")));
}

function faultTable(faults) {
  const column = (title, name) =>
    faults.some((fault) => fault[name]) && { title, show: (fault) => fault[name] && h("span.clip", fault[name]) };
  return table(
    [
      column("Where", "place"),
      column("Train", "train"),
      column("Call", "call"),
      column("Field", "field"),
      { title: "Fault", show: (fault) => fault.message },
    ],
    faults,
  );
}

/** Scrolls to an element once it is on the page: the verdict on a file may lie far below the control that chose it. */
function revealed(element) {
  requestAnimationFrame(() => element.scrollIntoView({ block: "center" }));
  return element;
}

function faultReport(faults, source, outcome) {
  return [
    revealed(notice("bad", h("strong", `${count(faults.length, "fault")} in ${source}.`), ` ${outcome}`)),
    faultTable(faults),
  ];
}

export class BidDraft {
  #reading = h(".stack.outcome");
  #review = h(".stack.outcome");

  constructor({ me, round, refresh }, network, standing) {
    Object.assign(this, {
      round,
      refresh,
      network,
      standing,
      period: round.period,
      key: `${me.id}/${round.id}`,
      path: `/v1/rounds/${round.id}/bids`,
    });
    const template = downloads("Template", "/v1/templates/bid", ["csv", "xlsx"], { round_id: round.id });
    this.element = card(
      standing ? "Next revision" : "Prepare a bid",
      template,
      h(
        ".columns",
        fileSource(this),
        h(
          ".field",
          h("strong.small", "Or"),
          h(
            ".row",
            button("Add a train", () => this.#edit()),
            button("Import GTFS or CIF", () => importTrains(this)),
            button("Copy an earlier bid", () => copyEarlierBid(this)),
          ),
        ),
      ),
      (round.service_date || round.period) &&
        h(
          "details",
          h("summary", "Find a path that is still free"),
          freePathSearch(round, network, (train) => editTrain(this, train, (edited) => this.#save(edited))),
        ),
      this.#reading,
      this.#review,
    );
    this.#draw();
  }

  get #states() {
    return drafts.get(this.key) ?? [];
  }

  /** A bid replaces the one before, so a train added by the form joins those that stand. */
  get trains() {
    return this.#states.at(-1) ?? this.standing?.trains ?? [];
  }

  change(trains, origin) {
    drafts.set(this.key, [...this.#states, trains.length ? trains : null]);
    replace(this.#reading);
    this.#draw(origin);
  }

  #undo() {
    this.#states.pop();
    this.#draw();
  }

  /** `origin` is `{source, notes, check}`, as far as they are known. */
  #draw(origin = {}) {
    const trains = this.#states.at(-1);
    if (!trains)
      return replace(
        this.#review,
        this.#states.length > 0 &&
          h(
            ".row",
            h("span.muted", "The draft is discarded."),
            button("Undo", () => this.#undo()),
          ),
      );
    load(this.#review, async () =>
      this.#show(origin.check ?? (await post(`${this.path}/check`, { trains })), trains, origin),
    );
  }

  /** `read()` gives the check of trains from `source`. They become the draft, or if there are none its faults are shown. */
  take(source, read) {
    load(this.#reading, async () => {
      const check = await read();
      if (check.trains) return this.change(check.trains, { check, source, notes: check.notes });
      return faultReport(
        check.faults,
        source,
        this.#states.at(-1) ? "Your draft is as it was." : "Nothing was stored.",
      );
    });
  }

  /** Puts `edited` in the place of `train`, or adds it. Its own faults are thrown, to be mended in its form. */
  async #save(edited, train) {
    const trains = train ? this.trains.map((other) => (other === train ? edited : other)) : [...this.trains, edited];
    const check = await post(`${this.path}/check`, { trains });
    const faults = check.faults.filter((fault) => fault.train === edited.id);
    if (faults.length) throw Object.assign(new Error(), { faults });
    this.change(trains, { check });
  }

  #edit(train) {
    editTrain(this, train, (edited) => this.#save(edited, train));
  }

  async #submit(trains) {
    const bid = await post(this.path, { trains });
    drafts.delete(this.key);
    toast(`Revision ${bid.revision} of your bid is in.`);
    this.refresh();
  }

  #submitOrAsk(trains, total) {
    const dropped = droppedBy(trains, this.standing);
    if (dropped.length < 2) return this.#submit(trains);
    const submit = ({ others }) => (others === "drop" ? this.#submit(trains) : this.change([...dropped, ...trains]));
    const names = dropped
      .slice(0, 5)
      .map(({ id }) => id)
      .join(", ");
    dialog(
      { title: `Replace ${count(this.standing.train_count, "train")} with ${total}?`, label: "Go on", submit },
      h(
        "p",
        `A bid replaces the one before it whole. This draft lacks ${count(dropped.length, "train")} of your bid: ${names}${dropped.length > 5 ? " and more" : ""}.`,
      ),
      field(
        "Those trains",
        select({ name: "others" }, [
          ["keep", "Keep them: add them to the draft"],
          ["drop", "Drop them, and submit"],
        ]),
      ),
    );
  }

  async #show(check, trains, { source, notes }) {
    const name = source ?? "the draft";
    const actions = (train) => [
      button("Edit", () => this.#edit(train)),
      button("Shift", () => shiftTrain(this, train, (moved) => this.#save(moved, train))),
      button("Duplicate", () => duplicateTrain(this, train, (copy) => this.#save(copy))),
      button("Remove", () => this.change(trains.filter((other) => other !== train)), "danger"),
    ];
    const list = h(
      "details",
      { open: this.listIsOpen ?? (trains.length <= 20 || !check.valid) },
      h("summary", { onclick: () => (this.listIsOpen = !list.open) }, "Trains in the draft"),
      trainTable(trains, this, actions),
    );
    const beside = [
      this.#states.length > 1 && button("Undo", () => this.#undo()),
      button("Discard", () => this.change([])),
    ];
    if (!check.valid) return [faultReport(check.faults, name, "Nothing was stored."), list, h(".row", beside)];
    const { warnings } = check;
    const preview = await post(`/dashboard/rounds/${this.round.id}/preview`, { trains });
    const verdict = notice(
      "good",
      h("strong", `No faults in ${name}: ${count(check.train_count, "train")}, not yet submitted.`),
      this.standing && ` Submitting replaces revision ${this.standing.revision} whole.`,
    );
    return [
      source ? revealed(verdict) : verdict,
      noteList("warn", count(warnings.length, "warning"), warnings),
      noteList("", "How the file was read", notes),
      form({ label: "Submit bid", submit: () => this.#submitOrAsk(trains, check.train_count), beside }),
      new Workbench(preview, { title: `${this.round.name}, draft bid` }).element,
      list,
    ];
  }
}
