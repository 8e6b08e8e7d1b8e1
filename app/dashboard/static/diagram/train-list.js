// The trains by departure, narrowed by the filters and the search: the diagram in words.

import { swatch } from "../ui/colours.js";
import { h } from "../ui/dom.js";
import { clock, number } from "../ui/format.js";
import { badge } from "../ui/parts.js";
import { timeOfDay } from "./axes.js";
import { trainCount } from "./days.js";
import { timesOf } from "./details.js";

const ROWS_AT_A_TIME = 60;
const BADGED = ["directed", "moved", "rejected"];
const departureText = (seconds) => (seconds < 0 ? timeOfDay(seconds) : clock(seconds));
const statesOf = (train) => [train.direction && "directed", train.status];

/** An exact train number comes first, then numbers that hold the text, then operators and services that do. */
export function search(trains, text) {
  const wanted = text.trim().toLowerCase();
  const holds = (name) => name?.toLowerCase().includes(wanted);
  return [
    ...new Set([
      ...trains.filter((train) => train.id.toLowerCase() === wanted),
      ...trains.filter((train) => holds(train.id)),
      ...trains.filter((train) => holds(train.operator) || holds(train.service) || statesOf(train).includes(wanted)),
    ]),
  ];
}

export function trainList(title, trains, colourOf, choose) {
  const row = (train) =>
    h(
      "button",
      { type: "button", title: train.operator, onclick: () => choose(train) },
      h("span.muted", departureText(timesOf(train)[0])),
      swatch(colourOf(train.operator)),
      h("span.clip", train.id),
      h("span.unseen", train.operator),
      h(
        "span.named.push",
        statesOf(train)
          .filter((state) => BADGED.includes(state))
          .map((state) => badge(state)),
      ),
    );
  const list = h(".train-list", trains.slice(0, ROWS_AT_A_TIME).map(row));
  const more = h("button.compact", { type: "button", hidden: trains.length <= ROWS_AT_A_TIME }, "Show more");
  more.addEventListener("click", () => {
    const added = trains.slice(list.children.length, list.children.length + 4 * ROWS_AT_A_TIME).map(row);
    list.append(...added);
    added[0].focus();
    more.hidden = list.children.length === trains.length;
  });
  return h(
    "section",
    h("h3", `${title} (${number(trainCount(trains))})`),
    trains.length ? list : h("p.muted", "No train matches."),
    more,
  );
}
