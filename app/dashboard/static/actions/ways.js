// A network's lengths and shortest ways. The server works them out, as it does for files and closures.

import { get, withQuery } from "../api.js";

/** @type {Map<string, Promise<string[]>>} A version never changes, so each way is asked for once. */
const ways = new Map();

/**
 * The network, with the `lengths` of its sections in km.
 * @param {number | string} id
 */
export async function measuredNetwork(id) {
  const [network, lengths] = await Promise.all([get(`/v1/networks/${id}`), get(`/dashboard/networks/${id}/lengths`)]);
  return { ...network, lengths };
}

/**
 * The ids of the stations on the way, with both ends. It fails if no line joins them.
 * @param {{id: number}} network
 * @param {string} from
 * @param {string} to
 * @returns {Promise<string[]>}
 */
export function shortestWay({ id }, from, to) {
  const path = withQuery(`/dashboard/networks/${id}/way`, { from, to });
  const way = ways.get(path) ?? get(path);
  ways.set(path, way);
  way.catch(() => ways.delete(path));
  return way;
}
