// The manager's directions in words. One is `{operator, train, action, reason}`, and a fix has its path too.

import { daysTexts } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { Drafts } from "../ui/drafts.js";
import { eventsOf, signed } from "../ui/format.js";
import { table } from "../ui/table.js";

/** Directions that have not been cleared yet, by the id of the clearing to start from. */
export const draftDirections = new Drafts();

export const isAbout = (train) => (item) => item.operator === train.operator && item.train === train.id;

export function directionText({ action, shift_minutes: shift, calls }) {
  if (action !== "fix") return action === "run" ? "Must run" : "Must not run";
  if (calls) return `Fixed at ${calls[0].departure} → ${calls.at(-1).arrival}`;
  return shift ? `Fixed at ${signed(shift)} min` : "Fixed as requested";
}

/** The events of a fixed path, for a train of the diagram. */
export const fixedTimes = ({ calls, shift_minutes: shift }, train) =>
  calls ? eventsOf(calls) : train.requested.map((time) => time + Math.round(60 * shift));

export function directionTable(directions, { period }, trainLink) {
  const daysText = period && daysTexts(period);
  const scopeText = ({ covers, days }) =>
    [covers === "series" && "The whole series", days && daysText(days)].filter(Boolean).join(", ") ||
    (covers === "train" || !period ? "The whole train" : "That variant");
  const link = ({ operator, train }) => h("a", { href: trainLink({ operator, id: train }) }, train);
  return table(
    [
      { title: "Train", value: ({ train }) => train, show: trainLink && link },
      { title: "Operator", value: ({ operator }) => operator },
      (period || directions.some(({ covers }) => covers === "series")) && { title: "Covers", value: scopeText },
      { title: "Direction", value: directionText },
      { title: "Reason", value: ({ reason }) => reason },
    ],
    directions,
    { search: directions.length > 10 && "Search the directions" },
  );
}

/** For a train's panel on the diagram. */
export const directionNote = (direction) =>
  h(
    "section",
    h("h3", "Directed by the manager"),
    h("p", h("strong", directionText(direction))),
    h("p", direction.reason),
  );
