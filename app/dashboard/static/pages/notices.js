// What has befallen an operator's bids and paths.

import { get } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { card } from "../ui/parts.js";
import { table } from "../ui/table.js";

const NOTICES_AT_FIRST = 3;

/** The newest notices, of one round or of all. Nothing when there are none, or for another role. */
export async function noticesCard(me, round) {
  const items = me.role === "operator" ? (await get("/v1/notices", { round_id: round?.id })).items : [];
  const columns = [
    { title: "When", show: ({ at }) => h("span.clip", instant(at)) },
    !round && { title: "Round", show: ({ round_id: id }) => h("a.clip", { href: `#/rounds/${id}` }, `Round ${id}`) },
    { title: "Notice", show: ({ message }) => message },
  ];
  return items.length > 0 && card("Notices", null, table(columns, items, { atFirst: NOTICES_AT_FIRST }));
}
