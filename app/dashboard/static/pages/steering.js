// Directing trains on a clearing's diagram. The directions are a draft until the round is cleared again with them.

import { post } from "../api.js";
import { timesOf } from "../diagram/details.js";
import { directionTable, directionText, draftDirections, fixedTimes, isAbout } from "../directing/directions.js";
import { Trial } from "../directing/trial.js";
import { h, replace } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { dialog, field, input } from "../ui/forms.js";
import { button, notice } from "../ui/parts.js";
import { startClearing } from "./start.js";

export class Steering {
  banner = h(".banner.row", { role: "region", "aria-label": "Directions" });

  constructor(context, clearing, data) {
    Object.assign(this, { context, clearing, data });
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
    const pathOf = (direction) => {
      const train = this.data.trains.find((one) => one.bid && isAbout(one)(direction));
      return { train, times: fixedTimes(direction, train) };
    };
    this.workbench.pin(directions.filter(({ action }) => action === "fix").map(pathOf));
    const trainLink = ({ operator, id }) =>
      this.context.link("diagram", { clearing: this.clearing.id, operator, train: id });
    const list = () => dialog({ title: "Directions", broad: true }, directionTable(directions, trainLink));
    const total = directions.length ? button(count(directions.length, "direction"), list, "link") : "No directions";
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
          button("Discard", () => this.#change(this.clearing.directions), "compact"),
          button("Clear again…", () => startClearing(this.context, this.clearing), "compact.primary"),
        ),
    );
  }

  /** The section of a train's panel in which it is directed. */
  panel(train, tools) {
    const standing = this.#directions.find(isAbout(train));
    const others = () => this.#directions.filter((direction) => !isAbout(train)(direction));
    const direct = (action, path) => {
      const direction = { operator: train.operator, train: train.id, action, ...path };
      const submit = async ({ reason }) => {
        if (path) await this.#requirePossible(direction);
        this.#change([...others(), { ...direction, reason }]);
      };
      dialog(
        { title: `${train.id}: ${directionText(direction).toLowerCase()}`, label: "Add direction", submit },
        field(
          "Reason",
          input("reason", { required: true, pattern: ".*\\S.*", value: standing?.reason }),
          `The regulator sees it, and so does ${train.operator} once this is published.`,
        ),
      );
    };
    const times = standing?.action === "fix" ? fixedTimes(standing, train) : timesOf(train);
    const trial = new Trial(
      { ...this.context, clearing: this.clearing, data: this.data, train, tools },
      times,
      (path) => direct("fix", path),
    );
    return h(
      "section",
      h("h3", "Direct it"),
      standing && notice("", h("strong", `${directionText(standing)}.`), ` ${standing.reason}`),
      h(
        ".row",
        standing?.action !== "run" && button("Make it run…", () => direct("run"), "compact"),
        standing?.action !== "reject" && button("Reject it…", () => direct("reject"), "compact.danger"),
        standing && button("Lift", () => this.#change(others()), "compact"),
      ),
      trial.element,
    );
  }

  /** A fixed train in the way is no bar here: its own direction may be changing too. */
  async #requirePossible(direction) {
    const { faults, hits } = await post(`/v1/clearings/${this.clearing.id}/directions/check`, direction);
    const isDirected = ({ operator, train }) => this.clearing.directions.some(isAbout({ operator, id: train }));
    const bar = faults[0] ?? hits.find((hit) => !hit.movable && !isDirected(hit))?.message;
    if (bar) throw new Error(bar);
  }
}
