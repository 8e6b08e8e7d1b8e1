// How two lists of an operator's trains differ, and how the changes of two people combine. Trains go by their ids.

import { words } from "../ui/format.js";

/**
 * @typedef {{id: string, repeat?: unknown, [field: string]: unknown}} Train
 * @typedef {{id: string, was?: Train, now?: Train}} Change
 */

/** @param {Train[]} trains */
const byId = (trains) => new Map(trains.map((train) => [train.id, train]));

/**
 * The same text for the same value, whatever the order of its fields.
 * @param {unknown} value
 */
const textOf = (value) =>
  JSON.stringify(value, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

/**
 * @param {Train} was
 * @param {Train} now
 */
const differingFields = (was, now) =>
  Object.keys({ ...was, ...now }).filter((name) => name !== "operator" && textOf(was[name]) !== textOf(now[name]));

/**
 * @param {Train[]} before
 * @param {Train[]} after
 * @returns {Change[]}
 */
export function changesBetween(before, after) {
  const [old, current] = [byId(before), byId(after)];
  return [...new Set([...old.keys(), ...current.keys()])]
    .map((id) => ({ id, was: old.get(id), now: current.get(id) }))
    .filter(({ was, now }) => !was || !now || differingFields(was, now).length > 0);
}

/** @param {Change} change */
export function changeText({ was, now }) {
  if (!was || !now) return was ? "Removed" : "Added";
  /** @param {string} name */
  const describe = (name) => {
    const values = [was[name], now[name]];
    if (values.some((value) => typeof value === "object")) return name === "calls" ? "Route or times" : words(name);
    return `${words(name)}: ${values.map((value) => value ?? "none").join(" → ")}`;
  };
  return differingFields(was, now).map(describe).join("; ");
}

/**
 * Whether `trains` have one of some id. A series stands for all its members.
 * @param {Train[]} trains
 * @returns {(id: string) => boolean}
 */
function holds(trains) {
  const [all, series] = [byId(trains), byId(trains.filter((train) => train.repeat))];
  return (id) => all.has(id) || series.has(id.replace(/@[^@]*$/, ""));
}

/**
 * Those of `others` that `trains` have nothing in place of.
 * @param {Train[]} trains
 * @param {Train[]} others
 */
export function lackedBy(trains, others) {
  const isHeld = holds(trains);
  return others.filter(({ id }) => !isHeld(id));
}

/**
 * `mine` with the changes that lead from `base` to `theirs`. Where both changed a train, mine stays, and it is `contested`.
 * @param {Train[]} base
 * @param {Train[]} mine
 * @param {Train[]} theirs
 */
export function combine(base, mine, theirs) {
  const own = changesBetween(base, mine);
  const [touched, isWritten] = [new Set(own.map(({ id }) => id)), holds(own.flatMap(({ now }) => now ?? []))];
  const changes = changesBetween(base, theirs).map((change) => ({
    ...change,
    contested: touched.has(change.id) || isWritten(change.id),
  }));
  const trains = byId(mine);
  for (const { id, now } of changes.filter(({ contested }) => !contested)) {
    if (now) trains.set(id, now);
    else trains.delete(id);
  }
  return { trains: [...trains.values()], changes };
}
