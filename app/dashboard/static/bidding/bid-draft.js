// A bid in the making: from a file or the form, checked and drawn before it is submitted.

import { downloads } from "../actions/downloads.js";
import { noteList } from "../actions/uploads.js";
import { post } from "../api.js";
import { Workbench } from "../diagram/workbench.js";
import { h, replace } from "../ui/dom.js";
import { Drafts } from "../ui/drafts.js";
import { count } from "../ui/format.js";
import { form } from "../ui/forms.js";
import { button, card, load, notice, revealed, toast } from "../ui/parts.js";
import { forScreen } from "../ui/refusals.js";
import { table } from "../ui/table.js";
import { submitDraft } from "./colleagues.js";
import { askToDiscard, askToDrop, askToReplace } from "./draft-questions.js";
import { freePathSearch } from "./free-paths.js";
import { copyEarlierBid, fileSource, importTrains } from "./sources.js";
import { duplicateTrain, editTrain, shiftTrain } from "./train-form.js";
import { trainTable } from "./train-table.js";

// Each draft is the list of its states, for Undo. They hold sealed fees, so they stay in memory.
// A state is `{trains, base, file}`: the revision that it started from, and the file that it is, if any. Null is no draft.
const drafts = new Drafts((states) => states.at(-1));

function faultTable(faults) {
  const column = (title, name) =>
    faults.some((fault) => fault[name]) && { title, show: (fault) => fault[name] && h("span.clip", fault[name]) };
  return table(
    [
      column("Where", "place"),
      column("Train", "train"),
      column("Call", "call"),
      column("Field", "field"),
      { title: "Fault", show: (fault) => forScreen(fault.message) },
    ],
    faults,
  );
}

function faultReport(faults, source, outcome) {
  return [
    revealed(notice("bad", h("strong", `${count(faults.length, "fault")} in ${source}.`), ` ${outcome}`)),
    faultTable(faults),
  ];
}

export class BidDraft {
  sheet = h(".outcome"); // the file as it was read
  #reading = h(".stack.outcome");
  #review = h(".stack.outcome");

  constructor({ me, round, refresh }, network, latest) {
    Object.assign(this, {
      round,
      refresh,
      network,
      latest,
      period: round.period,
      key: `${me.id}/${round.id}`,
      path: `/v1/rounds/${round.id}/bids`,
    });
    const template = downloads("Template", "/v1/templates/bid", ["csv", "xlsx"], { round_id: round.id });
    this.element = card(
      latest.trains.length ? "Next revision" : "Prepare a bid",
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
      this.sheet,
      this.#reading,
      this.#review,
    );
    this.#draw();
  }

  get #states() {
    return drafts.get(this.key) ?? [];
  }

  get #state() {
    return this.#states.at(-1);
  }

  /** A bid replaces the one before, so a train added by the form joins those that stand. */
  get trains() {
    return (this.#state ?? this.latest).trains;
  }

  #push(state, origin) {
    drafts.set(this.key, [...this.#states, state]);
    replace(this.#reading);
    this.#draw(origin);
  }

  #change(trains, origin) {
    this.#push({ trains, base: this.#state?.base ?? this.latest, file: origin?.file }, origin);
  }

  /** Trains from elsewhere become the draft, or join it if it holds work. A file that is read again only replaces itself. */
  offer(incoming, origin = {}) {
    if (!this.#state || (origin.file && origin.file === this.#state.file)) return this.#change(incoming, origin);
    askToReplace(this.#state, incoming, (trains) =>
      this.#change(trains, trains === incoming ? origin : { notes: origin.notes, cautions: origin.cautions }),
    );
  }

  #undo() {
    this.#states.pop();
    this.#draw();
  }

  #undoButton() {
    return button("Undo", () => this.#undo());
  }

  #discardButton() {
    return button("Discard", () => askToDiscard(() => this.#push(null)));
  }

  /** `origin` is `{source, file, notes, cautions, check}`, as far as they are known. */
  #draw(origin = {}) {
    if (!this.#state)
      return replace(
        this.#review,
        this.#states.length > 0 && h(".row", h("span.muted", "The draft is discarded."), this.#undoButton()),
      );
    const { trains, base } = this.#state;
    if (!trains.length) {
      const advice = base.trains.length ? " Add one, or withdraw your bid to ask for none." : "";
      return replace(
        this.#review,
        h(".row", h("span.muted", `The draft has no trains.${advice}`), this.#undoButton(), this.#discardButton()),
      );
    }
    load(this.#review, async () =>
      this.#show(origin.check ?? (await post(`${this.path}/check`, { trains })), { trains, base }, origin),
    );
  }

  /** `read()` gives the check of trains from `source`. They become the draft, or if there are none its faults are shown. */
  take(source, read, file) {
    load(this.#reading, async () => {
      const check = await read();
      if (check.trains)
        return this.offer(check.trains, { check, source, file, notes: check.notes, cautions: check.cautions });
      return faultReport(check.faults, source, this.#state ? "Your draft is as it was." : "Nothing was stored.");
    });
  }

  /** Puts `edited` in the place of `train`, or adds it. Its own faults are thrown, to be mended in its form. */
  async #save(edited, train) {
    const trains = train ? this.trains.map((other) => (other === train ? edited : other)) : [...this.trains, edited];
    const check = await post(`${this.path}/check`, { trains });
    const faults = check.faults.filter((fault) => fault.train === edited.id);
    if (faults.length) throw Object.assign(new Error(), { faults });
    this.#change(trains, { check });
  }

  #edit(train) {
    editTrain(this, train, (edited) => this.#save(edited, train));
  }

  #submit(state) {
    return submitDraft(this.path, state, {
      submitted: ({ revision }) => {
        drafts.delete(this.key);
        toast(`Revision ${revision} of your bid is in.`);
        this.refresh();
      },
      redraft: (trains, base) => {
        drafts.set(this.key, [...this.#states, { trains, base }]);
        this.refresh();
      },
    });
  }

  async #show(check, state, { source, notes, cautions }) {
    const { trains, base } = state;
    const name = source ?? "the draft";
    const actions = (train) => [
      button("Edit", () => this.#edit(train)),
      button("Shift", () => shiftTrain(this, train, (moved) => this.#save(moved, train))),
      button("Duplicate", () => duplicateTrain(this, train, (copy) => this.#save(copy))),
      button("Remove", () => this.#change(trains.filter((other) => other !== train)), "danger"),
    ];
    const list = h(
      "details",
      { open: this.listIsOpen ?? (trains.length <= 20 || !check.valid) },
      h("summary", { onclick: () => (this.listIsOpen = !list.open) }, "Trains in the draft"),
      trainTable(trains, this, actions),
    );
    const beside = [this.#states.length > 1 && this.#undoButton(), this.#discardButton()];
    const answers = { submit: () => this.#submit(state), keep: (all) => this.#change(all) };
    if (!check.valid) return [faultReport(check.faults, name, "Nothing was stored."), list, h(".row", beside)];
    const { warnings } = check;
    const preview = await post(`/dashboard/rounds/${this.round.id}/preview`, { trains });
    const verdict = notice(
      "good",
      h("strong", `No faults in ${name}: ${count(check.train_count, "train")}, not yet submitted.`),
      base.trains.length > 0 && ` Submitting replaces revision ${base.revision} whole.`,
    );
    return [
      source ? revealed(verdict) : verdict,
      noteList("warn", count(warnings.length, "warning"), warnings),
      noteList("warn", "Take care", cautions),
      noteList("", "How the file was read", notes),
      form({ label: "Submit bid", submit: () => askToDrop(state, check.train_count, answers), beside }),
      new Workbench(preview, { title: `${this.round.name}, draft bid` }).element,
      list,
    ];
  }
}
