// A bid in the making: from a file or the form, checked and drawn before it is submitted.

import { post, upload } from "../api.js";
import { Workbench } from "../diagram/workbench.js";
import { h, replace } from "../ui/dom.js";
import { count, money, number } from "../ui/format.js";
import { field, form, input, numberInput, valuesOf } from "../ui/forms.js";
import { button, card, load, notice, toast } from "../ui/parts.js";
import { actionColumn, figureColumn, table } from "../ui/table.js";
import { downloads } from "./downloads.js";
import { editTrain } from "./train-form.js";
import { dialectFields, importFeed, noteList } from "./uploads.js";

// Drafts outlive a visit to another page. They hold sealed fees, so they are kept in memory only.
const drafts = new Map();
addEventListener("beforeunload", (event) => drafts.size && event.preventDefault());

export function trainTable(trains, network, actions) {
  const names = new Map(network.stations.map((station) => [station.id, station.name]));
  const nameOf = ({ station }) => names.get(station) ?? station;
  return table(
    [
      {
        title: "Train",
        value: (train) => train.id,
        show: ({ id, repeat }) => [
          id,
          repeat && h("p.muted.small", `every ${repeat.every_minutes} min until ${repeat.until}`),
        ],
      },
      { title: "Service", value: (train) => train.service },
      { title: "From", value: (train) => nameOf(train.calls[0]) },
      { title: "Departs", value: (train) => train.calls[0].departure },
      { title: "To", value: (train) => nameOf(train.calls.at(-1)) },
      { title: "Arrives", value: (train) => train.calls.at(-1).arrival },
      {
        title: "Shift, extra (min)",
        numeric: true,
        show: (train) => `±${number(train.max_shift_minutes ?? 0)}, +${number(train.max_extra_minutes ?? 0)}`,
      },
      figureColumn("Fee", (train) => train.fee, money),
      actions && actionColumn(actions),
    ],
    trains,
  );
}

function faultTable(faults) {
  const column = (title, name) =>
    faults.some((fault) => fault[name]) && { title, show: (fault) => h("span.clip", fault[name]) };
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

export class BidDraft {
  #review = h(".stack.outcome");
  #dialect = dialectFields();

  constructor({ me, round, refresh }, network, standing) {
    Object.assign(this, {
      round,
      refresh,
      network,
      standing,
      key: `${me.id}/${round.id}`,
      path: `/v1/rounds/${round.id}/bids`,
    });
    const file = input("file", { type: "file", onchange: () => file.files[0] && this.#readFile(file) });
    const template = downloads("Template", "/v1/templates/bid", ["csv", "xlsx"], { network_id: network.id });
    this.element = card(
      standing ? "Next revision" : "Prepare a bid",
      template,
      h(
        ".columns",
        h(
          ".stack",
          field("Upload a bid", file, "CSV, Excel or JSON. It is checked and drawn before you submit it."),
          this.#dialect,
        ),
        h(
          ".field",
          h("strong.small", "Or"),
          h(
            ".row",
            button("Add a train", () => this.#edit()),
            button("Import a GTFS feed", () => this.#importFeed()),
          ),
        ),
      ),
      this.#review,
    );
    if (drafts.has(this.key)) this.change(this.trains);
  }

  /** A bid replaces the one before, so a train added by the form joins those that stand. */
  get trains() {
    return drafts.get(this.key) ?? this.standing?.trains ?? [];
  }

  change(trains, notes) {
    if (!trains.length) return this.#discard();
    drafts.set(this.key, trains);
    load(this.#review, async () => this.#show({ ...(await post(`${this.path}/check`, { trains })), notes }, trains));
  }

  #readFile(control) {
    const [file] = control.files;
    load(this.#review, async () => {
      const check = await upload(`${this.path}/upload/check`, { file, ...valuesOf(this.#dialect) }).finally(
        () => (control.value = ""),
      );
      if (check.valid) drafts.set(this.key, check.trains);
      else drafts.delete(this.key);
      return this.#show(check, check.valid ? check.trains : null, file.name);
    });
  }

  #importFeed() {
    importFeed({
      date: this.round.service_date,
      networkId: this.network.id,
      options: [
        field("Fee for each train", numberInput("fee", { required: true })),
        field("May shift by (min)", numberInput("max_shift_minutes", { value: 10 })),
        field("Discount per minute shifted", numberInput("shift_penalty_per_minute", { value: 0 })),
        field("May take longer by (min)", numberInput("max_extra_minutes", { value: 10 })),
        field("Discount per extra minute", numberInput("extra_penalty_per_minute", { value: 0 })),
      ],
      use: ({ trains }, notes) => this.change(trains, notes),
    });
  }

  #discard() {
    drafts.delete(this.key);
    replace(this.#review);
  }

  #edit(train) {
    const withTrain = (edited) =>
      train ? this.trains.map((other) => (other === train ? edited : other)) : [...this.trains, edited];
    editTrain(this.network, train, async (edited) => {
      // Faults in this train are mended in its form; those in others are left to the list.
      const trains = withTrain(edited);
      const faults = (await post(`${this.path}/check`, { trains })).faults.filter((fault) => fault.train === edited.id);
      if (faults.length) throw Object.assign(new Error(), { faults });
      this.change(trains);
    });
  }

  async #show(check, trains, source = "the draft") {
    const actions = (train) => [
      button("Edit", () => this.#edit(train)),
      button("Remove", () => this.change(trains.filter((other) => other !== train)), "danger"),
    ];
    const list =
      trains &&
      h(
        "details",
        { open: trains.length <= 20 || !check.valid },
        h("summary", "Trains in the draft"),
        trainTable(trains, this.network, actions),
      );
    const discard = button("Discard", () => this.#discard());
    if (!check.valid) {
      const verdict = notice(
        "bad",
        h("strong", `${count(check.faults.length, "fault")} in ${source}.`),
        " Nothing was stored.",
      );
      return [verdict, faultTable(check.faults), list, h(".row", discard)];
    }
    const submit = async () => {
      const bid = await post(this.path, { trains });
      drafts.delete(this.key);
      toast(`Revision ${bid.revision} of your bid is in.`);
      this.refresh();
    };
    const preview = await post(`/dashboard/rounds/${this.round.id}/preview`, { trains });
    return [
      notice(
        "good",
        h("strong", `No faults in ${source}: ${count(check.train_count, "train")}, not yet submitted.`),
        this.standing && ` Submitting replaces revision ${this.standing.revision} whole.`,
      ),
      noteList("warn", count(check.warnings.length, "warning"), check.warnings),
      noteList("", "How the file was read", check.notes),
      form({ label: "Submit bid", submit, beside: discard }),
      new Workbench(preview, { title: `${this.round.name}, draft bid` }).element,
      list,
    ];
  }
}
