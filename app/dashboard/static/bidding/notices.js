// What has befallen an operator's bids and paths.

import { get } from "../api.js";
import { trainCount } from "../diagram/days.js";
import { h } from "../ui/dom.js";
import { count, instant } from "../ui/format.js";
import { card } from "../ui/parts.js";
import { table } from "../ui/table.js";

const NOTICES_AT_FIRST = 3;
const TRAINS_NAMED = 3;

const trainNames = (trains) =>
  trains.length > TRAINS_NAMED
    ? h("details", h("summary.clip", count(trainCount(trains.map((id) => ({ id }))), "train")), trains.join(", "))
    : trains.join(", ");

/** The newest notices, of one round or of all. Nothing when there are none, or for another role. */
export async function noticesCard(me, round) {
  const items = me.role === "operator" ? (await get("/v1/notices", { round_id: round?.id })).items : [];
  const columns = [
    { title: "When", show: ({ at }) => h("span.clip", instant(at)) },
    !round && { title: "Round", show: ({ round_id: id }) => h("a.clip", { href: `#/rounds/${id}` }, `Round ${id}`) },
    { title: "Notice", show: ({ message }) => message },
    items.some(({ trains }) => trains.length) && { title: "Trains", show: ({ trains }) => trainNames(trains) },
  ];
  return items.length > 0 && card("Notices", null, table(columns, items, { atFirst: NOTICES_AT_FIRST }));
}
