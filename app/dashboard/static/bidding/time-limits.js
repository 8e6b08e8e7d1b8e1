// The part of the train form that holds the earliest and latest times of its calls.

import { h } from "../ui/dom.js";
import { rowEditor, select } from "../ui/forms.js";
import { lateSelect } from "../ui/stations.js";
import { TIME, TIME_LIMITS } from "./journeys.js";

/**
 * @typedef {Record<string, any>} Call
 * @typedef {{place?: string[], event?: string, earliest?: string, latest?: string}} Limit
 */

const EVENTS = [
  ["departure", "Leaves"],
  ["arrival", "Arrives"],
];

/**
 * @param {Call[]} calls
 * @param {(calls: Call[]) => string[][]} placesOf A lasting name and a label for each call.
 * @param {() => Call[]} currentCalls
 */
export function timeLimitsEditor(calls, placesOf, currentCalls) {
  const known = placesOf(calls);
  const limits = calls
    .flatMap((call, at) =>
      EVENTS.map(([event]) => ({ place: known[at], event, earliest: call[`earliest_${event}`], latest: call[`latest_${event}`] })),
    )
    .filter(({ earliest, latest }) => earliest || latest);
  /** @type {[string, (limit: Limit) => HTMLElement][]} */
  const columns = [
    ["At", ({ place }) => lateSelect(() => placesOf(currentCalls()), place)],
    ["It", ({ event }) => select({}, EVENTS, event)],
    ["No earlier than", ({ earliest }) => h("input", { value: earliest, ...TIME })],
    ["No later than", ({ latest }) => h("input", { value: latest, ...TIME })],
  ];
  const editor = rowEditor("time limit", columns, limits);

  /** @param {Call[]} edited */
  function attach(edited) {
    const visits = placesOf(edited).map(([visit]) => visit);
    const bare = edited.map((call) => Object.fromEntries(Object.entries(call).filter(([name]) => !TIME_LIMITS.includes(name))));
    for (const [visit, event, earliest, latest] of editor.rows()) {
      const call = bare[visits.indexOf(visit)];
      if (!call?.[event]) throw new Error(`This train has no ${event} at the station of one of its time limits.`);
      Object.assign(call, earliest && { [`earliest_${event}`]: earliest }, latest && { [`latest_${event}`]: latest });
    }
    return bare;
  }
  const element = h("details", { open: limits.length > 0 }, h("summary", "Earliest and latest times"), editor.element);
  return { element, attach };
}
