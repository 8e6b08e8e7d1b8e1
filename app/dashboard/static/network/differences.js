// How one version of a network differs from another.

import { stationNames } from "../ui/stations.js";
import { table } from "../ui/table.js";
import { words } from "../ui/format.js";

/**
 * @typedef {Record<string, any>} Item A station or a section.
 * @typedef {{stations: Item[], sections: Item[]}} Network
 * @typedef {{item: Item, term?: string, was?: unknown, now?: unknown}} Difference With no `term`, it came or went.
 */

export const FIGURES = {
  tracks: "Tracks",
  departure_headway_minutes: "Departure headway (min)",
  arrival_headway_minutes: "Arrival headway (min)",
};
export const STATION_FIGURES = { ...FIGURES, standing_minutes: "Standing (min)", track_length_m: "Track length (m)" };
/** @type {Record<string, string>} */
const TERMS = { ...STATION_FIGURES, absolute_block: "Absolute block", speed_kmh: "Speed (km/h)" };

/** @param {Item} item */
export const withDefaults = (item) =>
  item.id ? { overtaking: true, ...item } : { tracks: 2, estimated: false, absolute_block: false, ...item };

/** @param {Item} item */
const keyOf = ({ id, from, to }) => JSON.stringify(id ?? [from, to].sort());

/** @param {Network} network */
const itemsOf = ({ sections, stations }) => new Map([...sections, ...stations].map((item) => [keyOf(item), item]));

/**
 * Each `item` is that of `after`, unless it is gone.
 * @param {Network} before
 * @param {Network} after
 * @returns {Difference[]}
 */
export function differences(before, after) {
  const [old, current] = [itemsOf(before), itemsOf(after)];
  return [...new Map([...old, ...current])].flatMap(([key, item]) => {
    const earlier = old.get(key);
    if (!earlier || !current.has(key)) return /** @type {Difference[]} */ ([{ item, now: !earlier }]);
    /** @type {Item[]} */
    const [was, now] = [earlier, item].map(withDefaults);
    return Object.keys({ ...was, ...now })
      .filter((term) => !["from", "to"].includes(term) && JSON.stringify(was[term]) !== JSON.stringify(now[term]))
      .map((term) => ({ item, term, was: was[term], now: now[term] }));
  });
}

/**
 * A copy of `network` with these changes of terms, and those that are `homeless`: it lacks their station or section.
 * @param {Network} network
 * @param {Difference[]} changes
 */
export function withChanges(network, changes) {
  const changed = structuredClone(network);
  const items = itemsOf(changed);
  for (const { item, term, now } of changes) {
    const own = items.get(keyOf(item));
    if (own && term) own[term] = now;
  }
  return { changed, homeless: changes.filter(({ item }) => !items.has(keyOf(item))) };
}

/** @param {unknown} value */
function valueText(value) {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "object" ? JSON.stringify(value) : (value ?? "None");
}

/**
 * @param {Difference[]} rows
 * @param {Network} network Names the stations.
 */
export function differenceTable(rows, network) {
  const nameOf = stationNames(network);
  /** @type {{title: string, value: (row: Difference) => string}[]} */
  const columns = [
    { title: "Where", value: ({ item }) => (item.id ? nameOf(item.id) : `${nameOf(item.from)} – ${nameOf(item.to)}`) },
    {
      title: "What",
      value: ({ item, term }) => (term ? (TERMS[term] ?? words(term)) : item.id ? "Station" : "Section"),
    },
    {
      title: "Change",
      value: ({ term, was, now }) => (term ? `${valueText(was)} → ${valueText(now)}` : now ? "Added" : "Removed"),
    },
  ];
  return table(columns, rows, { atFirst: 10 });
}
