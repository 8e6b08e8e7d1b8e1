// A clearing's directions, and what they cost against the clearing that it started from.

import { get } from "../api.js";
import { trainCount } from "../diagram/days.js";
import { directionTable, draftDirections } from "../directing/directions.js";
import { h } from "../ui/dom.js";
import { money, number, signed } from "../ui/format.js";
import { button, card, figures } from "../ui/parts.js";
import { isAbandoned } from "./chosen-clearing.js";

/** Against the clearing whose id is `other`. */
export async function costOf(clearing, { currency }, other) {
  const cost = await get(`/v1/clearings/${clearing.id}/comparison`, { with: other });
  const inMoney = ({ change }) => signed(change, (amount) => money(amount, currency));
  const bystanders = cost.trains.filter(({ directed }) => !directed);
  const total = (change) => number(trainCount(bystanders.filter((train) => train.change === change)));
  return [
    figures(
      ["Change in value", inMoney(cost.total_value)],
      ["Change in charges", inMoney(cost.revenue)],
      ["Change in trains", signed(cost.trains_running.change)],
      ["Others moved", total("moved")],
      ["Others dropped", total("dropped")],
      ["Others added", total("added")],
    ),
    h(
      "p.muted.small",
      `Against clearing ${other}. `,
      cost.exact
        ? "Both are proven optimal, so this is exact."
        : "They are not both proven optimal, so part of the difference may come from the search.",
    ),
  ];
}

export async function directionsCard({ me, round, link, goTo }, clearing, clearings) {
  const { id, directions, start_from: origin, status } = clearing;
  if (!directions.length && !origin) return null;
  const isCompared = origin && status === "succeeded";
  const board = origin ?? clearings.find(({ summary }) => summary)?.id;
  const mend = () => (draftDirections.set(board, directions), goTo("diagram", { clearing: board }));
  const mayMend = board && isAbandoned(clearing) && me.role === "manager" && round.status === "closed";
  const trainLink = (train) =>
    link("diagram", { clearing: status === "succeeded" ? id : board, operator: train.operator, train: train.id });
  return card(
    directions.length
      ? `Directions${isCompared ? ", and what they cost" : ""}`
      : `Cleared again from clearing ${origin}`,
    [
      isCompared && h("a.button.compact", { href: link("compare", { a: origin, b: id }) }, "Train by train"),
      mayMend && button("Change the directions", mend, "compact"),
    ],
    isCompared && (await costOf(clearing, round, origin)),
    directions.length > 0 && directionTable(directions, round, trainLink),
  );
}
