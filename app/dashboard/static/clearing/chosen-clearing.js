// Which clearing a tab shows.

import { get, getAll } from "../api.js";
import { select } from "../ui/forms.js";
import { notice } from "../ui/parts.js";

export const isUnderWay = ({ status }) => status === "queued" || status === "running";
export const isAbandoned = ({ status }) => status === "failed" || status === "cancelled";
const clearingName = ({ id, options, published, directions }) =>
  `Clearing ${id} (${published ? "published" : directions.length ? "directed" : options.engine})`;

export async function clearingsOf(round) {
  const clearings = round.closed_at ? await getAll(`/v1/rounds/${round.id}/clearings`) : [];
  return clearings.sort((a, b) => b.id - a.id);
}

/** The one in the address, else the published one, else the newest to succeed. An operator sees none. */
export async function chosenClearing({ me, round, query }) {
  const all = me.role === "operator" ? [] : await clearingsOf(round);
  const clearings = all.filter(({ summary }) => summary);
  const wanted = Number(query.get("clearing"));
  const chosen =
    clearings.find(({ id }) => id === wanted) ?? clearings.find(({ published }) => published) ?? clearings[0];
  const options = clearings.map((clearing) => [clearing.id, clearingName(clearing)]);
  return { chosen, clearings, options, underWay: all.some(isUnderWay), newest: all[0] };
}

/** The directions of a clearing. With none, those of the published one that the caller may see. */
export const directionsOf = async (round, clearing) =>
  clearing?.directions ??
  (round.status === "published" ? getAll(`/v1/rounds/${round.id}/directions`, { limit: 1000 }) : []);

/** What a tab needs of the result that it shows, or null while there is none. `base` is its path in the API. */
export async function chosenResult(context, tab) {
  const { round, query, link, goTo } = context;
  const { chosen, options } = await chosenClearing(context);
  if (!chosen && round.status !== "published") return null;
  const binding = !chosen || chosen.published;
  const own = binding ? `rounds/${round.id}` : `clearings/${chosen.id}`;
  const swap = ({ target }) => goTo(tab, { ...Object.fromEntries(query), clearing: target.value });
  const diagramLink = (place) => link("diagram", { clearing: chosen?.id, ...place });
  return {
    chosen,
    binding,
    diagramLink,
    base: `/v1/${own}`,
    directions: () => directionsOf(round, chosen),
    drawing: () => get(`/dashboard/${own}/timetable`),
    departures: (station, date) => get(`/dashboard/${own}/departures`, { station, date }),
    trainLink: ({ operator, id }, date) => diagramLink({ operator, train: id, date }),
    picker: options.length > 1 && select({ "aria-label": "Clearing", onchange: swap }, options, chosen.id),
    warning: !binding && notice("warn", `Clearing ${chosen.id} is not published: it binds nobody.`),
  };
}
