// Directing trains on a clearing's diagram. The directions are a draft until the round is cleared again with them.

import { post } from "../api.js";
import { Days, trainCount } from "../diagram/days.js";
import { timesOf } from "../diagram/details.js";
import { Coverage } from "../directing/coverage.js";
import { directionTable, directionText, draftDirections, fixedTimes, isAbout } from "../directing/directions.js";
import { Trial } from "../directing/trial.js";
import { h, replace } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { askingFirst, dialog, field, input, select } from "../ui/forms.js";
import { button, notice } from "../ui/parts.js";
import { startClearing } from "./start.js";

export class Steering {
  banner = h(".banner.row", { role: "region", "aria-label": "Directions" });

  constructor(context, clearing, data) {
    Object.assign(this, { context, clearing, data, coverage: new Coverage(data) });
  }

  get #directions() {
    return draftDirections.get(this.clearing.id) ?? this.clearing.directions;
  }

  attach(workbench) {
    this.workbench = workbench;
    this.#show();
  }

  #change(directions) {
    const isAsCleared = JSON.stringify(directions) === JSON.stringify(this.clearing.directions);
    if (isAsCleared) draftDirections.delete(this.clearing.id);
    else draftDirections.set(this.clearing.id, directions);
    this.#show();
    this.workbench.chooseAgain();
  }

  #show() {
    const [directions, isDraft] = [this.#directions, draftDirections.has(this.clearing.id)];
    const fixed = this.coverage.byTrain(directions.filter(({ action }) => action === "fix"));
    this.workbench.pin([...fixed].map(([train, direction]) => ({ train, times: fixedTimes(direction, train) })));
    const trainLink = ({ operator, id }) =>
      this.context.link("diagram", { clearing: this.clearing.id, operator, train: id });
    const list = () =>
      dialog({ title: "Directions", broad: true }, directionTable(directions, this.context.round, trainLink));
    const total = directions.length ? button(count(directions.length, "direction"), list, "link") : "No directions";
    const discard = askingFirst("Discard your changes?", "Discard", "The clearing keeps its own directions.", () =>
      this.#change(this.clearing.directions),
    );
    this.banner.classList.toggle("unsaved", isDraft);
    replace(
      this.banner,
      isDraft
        ? h("span", total, ". The changes take effect when you clear again.")
        : h(
            "span",
            directions.length > 0 && [total, " in force. "],
            "Choose a train to drag it, make it run or reject it.",
          ),
      isDraft &&
        h(
          ".row.push",
          button("Discard", discard, "compact"),
          button("Clear again…", () => startClearing(this.context, this.clearing), "compact.primary"),
        ),
    );
  }

  /** What a direction for this train could cover, the whole train first. */
  #scopes(train) {
    const [variants, series] = ["train", "series"].map((covers) => [
      ...this.coverage.of(this.coverage.scope(train, covers)).keys(),
    ]);
    return [
      ["train", this.data.period ? "The whole train, on all its days" : "This train"],
      variants.length > 1 && ["variant", `Only ${new Days(this.data).textOf(train)}`],
      series.length > variants.length && ["series", `All ${count(trainCount(series), "train")} of its series`],
    ].filter(Boolean);
  }

  /** The section of a train's panel in which it is directed. */
  panel(train, tools) {
    const standing = this.coverage.byTrain(this.#directions).get(train);
    const scopes = this.#scopes(train);
    const covers = select({ onchange: () => trial.askAgain() }, scopes);
    const scope = () => this.coverage.scope(train, covers.value);
    const others = () => this.coverage.without(this.#directions, scope());
    const direct = (action, path) => {
      const direction = { ...scope(), action, ...path };
      const submit = async ({ reason }) => {
        if (path) await this.#requirePossible(direction);
        this.#change([...others(), { ...direction, reason }]);
      };
      dialog(
        { title: `${direction.train}: ${directionText(direction).toLowerCase()}`, label: "Add direction", submit },
        scopes.length > 1 && h("p", `It covers: ${covers.selectedOptions[0].text}.`),
        field(
          "Reason",
          input("reason", { required: true, pattern: ".*\\S.*", value: standing?.reason }),
          `The regulator sees it, and so does ${train.operator} once this is published.`,
        ),
      );
    };
    const times = standing?.action === "fix" ? fixedTimes(standing, train) : timesOf(train);
    const trial = new Trial(
      { ...this.context, clearing: this.clearing, data: this.data, train, tools, scope },
      times,
      (path) => direct("fix", path),
    );
    const isOffered = (action) => standing?.action !== action || scopes.length > 1;
    return h(
      "section",
      h("h3", "Direct it"),
      standing && notice("", h("strong", `${directionText(standing)}.`), ` ${standing.reason}`),
      scopes.length > 1 && field("Covers", covers),
      h(
        ".row",
        isOffered("run") && button("Make it run…", () => direct("run"), "compact"),
        isOffered("reject") && button("Reject it…", () => direct("reject"), "compact.danger"),
        standing && button("Lift", () => this.#change(others()), "compact"),
      ),
      trial.element,
    );
  }

  /** A fixed train in the way is no bar here: its own direction may be changing too. */
  async #requirePossible(direction) {
    const { faults, hits } = await post(`/v1/clearings/${this.clearing.id}/directions/check`, direction);
    const isDirected = (hit) => this.data.trains.some((train) => train.direction && isAbout(train)(hit));
    const bar = faults[0] ?? hits.find((hit) => !hit.movable && !isDirected(hit))?.message;
    if (bar) throw new Error(bar);
  }
}
