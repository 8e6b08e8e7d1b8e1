// An operator's standing bid, its revisions, and the draft of its next one.

import { downloads } from "../actions/downloads.js";
import { measuredNetwork } from "../actions/ways.js";
import { get, getAll } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { badge, button, card, empty, notice, page } from "../ui/parts.js";
import { actionColumn, figureColumn, table } from "../ui/table.js";
import { BidDraft } from "./bid-draft.js";
import { bidFigures, receipt } from "./bids.js";
import { withdrawBid } from "./colleagues.js";
import { noticesCard } from "./notices.js";
import { trainTable } from "./train-table.js";

export async function ownBidTab(context) {
  const { round, refresh } = context;
  const path = `/v1/rounds/${round.id}/bids`;
  const [[bid], revisions, network, notices] = await Promise.all([
    getAll(path),
    getAll(`${path}/revisions`),
    measuredNetwork(round.network_id),
    noticesCard(context.me, round),
  ]);
  const withdrawn = revisions.findLast(({ status }) => status === "withdrawn");
  const latest = bid ?? { revision: withdrawn?.revision ?? 0, trains: [] };
  const draft = round.status === "open" && new BidDraft(context, network, latest);
  async function restore({ revision }) {
    draft.offer((await get(`${path}/revisions/${revision}`)).trains, { source: `revision ${revision}` });
  }
  const standing =
    bid &&
    card(
      "Your bid",
      [
        downloads("Download", `${path}/download`, ["csv", "xlsx", "json"]),
        draft && [
          button("Revise", () => draft.offer(bid.trains), "compact"),
          button("Withdraw", () => withdrawBid(path, bid, refresh), "compact.danger"),
        ],
      ],
      bidFigures(bid, round),
      h("details", { open: !draft }, h("summary", "Trains"), trainTable(bid.trains, { round, network })),
    );
  return page(
    null,
    null,
    notices,
    standing ??
      (draft
        ? notice("", h("strong", "You have no bid in this round."), " Nobody else can read one until bidding closes.")
        : card(
            null,
            null,
            empty("You have no bid in this round", round.status === "scheduled" && "Bidding has not opened yet."),
          )),
    draft && draft.element,
    revisions.length > 0 &&
      card(
        "Revisions",
        null,
        table(
          [
            { title: "Revision", show: (revision) => revision.revision },
            {
              title: "State",
              show: (revision) => badge(revision.status, revision.status === "standing" ? "good" : ""),
            },
            { title: "Submitted", show: (revision) => instant(revision.submitted_at) },
            figureColumn("Trains", (revision) => revision.train_count),
            { title: "Receipt", show: receipt },
            draft &&
              actionColumn((revision) => revision.status !== "standing" && button("Restore", () => restore(revision))),
          ],
          revisions.sort((a, b) => b.revision - a.revision),
        ),
      ),
  );
}
