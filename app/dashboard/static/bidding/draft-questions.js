// What a draft asks before trains are lost. The answer that loses none is the default.

import { h } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { DESTRUCTIVE, dialog, field, select } from "../ui/forms.js";
import { changesBetween, lackedBy } from "./train-changes.js";

/** @typedef {import("./train-changes.js").Train} Train */

/** @param {{id: string}[]} trains */
function named(trains) {
  const first = trains.slice(0, 5).map(({ id }) => id);
  return first.join(", ") + (trains.length > first.length ? " and more" : "");
}

/** @param {() => void} discard */
export function askToDiscard(discard) {
  dialog(
    { title: "Discard the draft?", label: "Discard", style: DESTRUCTIVE, submit: discard },
    h("p", "Its changes have not been submitted. A bid that is in stays as it is."),
  );
}

/**
 * Hands `use` the trains to go on with when `incoming` ones arrive. It asks if they would displace work on the draft.
 * @param {{trains: Train[], base: {trains: Train[]}}} draft
 * @param {Train[]} incoming
 * @param {(trains: Train[]) => void} use
 */
export function askToReplace({ trains, base }, incoming, use) {
  const drafted = changesBetween(base.trains, trains).flatMap(({ now }) => now ?? []);
  const displaced = changesBetween(drafted, incoming).filter(({ was }) => was);
  if (!displaced.length) return use(incoming);
  const kept = lackedBy(incoming, trains);
  const keptIds = new Set(kept.map(({ id }) => id));
  const overwritten = displaced.filter(({ id }) => !keptIds.has(id));
  /** @param {{how?: string}} choice */
  const submit = ({ how }) => use(how === "add" ? [...kept, ...incoming] : incoming);
  dialog(
    { title: "You already have a draft", label: "Go on", submit },
    h("p", `It has ${count(displaced.length, "train")} not yet submitted: ${named(displaced)}.`),
    overwritten.length > 0 && h("p", `New trains take the place of those with the same number: ${named(overwritten)}.`),
    kept.length > 0 &&
      field(
        `The ${count(incoming.length, "new train")}`,
        select({ name: "how" }, [
          ["add", "Add to the draft"],
          ["replace", "Replace the draft"],
        ]),
      ),
  );
}

/**
 * Submits at once, unless the draft lacks several trains of the bid that it replaces.
 * @param {{trains: Train[], base: {trains: Train[]}}} draft
 * @param {number} total With each series counted in full.
 * @param {{submit: () => Promise<void>, keep: (trains: Train[]) => void}} answers
 */
export function askToDrop({ trains, base }, total, { submit, keep }) {
  const dropped = lackedBy(trains, base.trains);
  if (dropped.length < 2) return submit();
  /** @param {{others: string}} choice */
  const answer = ({ others }) => (others === "drop" ? submit() : keep([...dropped, ...trains]));
  dialog(
    { title: `Replace ${count(base.trains.length, "train")} with ${total}?`, label: "Go on", submit: answer },
    h(
      "p",
      `A bid replaces the one before it whole. This draft lacks ${count(dropped.length, "train")} of your bid: ${named(dropped)}.`,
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
