// An operator's standing bid, its revisions, and the draft of its next one.

import { get, getAll, remove } from "../api.js";
import { h } from "../ui/dom.js";
import { instant, money, number, sum } from "../ui/format.js";
import { dialog } from "../ui/forms.js";
import { badge, button, card, empty, figures, notice, page } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { BidDraft, trainTable } from "./bid-draft.js";
import { receipt } from "./bids.js";
import { downloads } from "./downloads.js";

export async function ownBidTab(context) {
  const { round, refresh } = context;
  const path = `/v1/rounds/${round.id}/bids`;
  const [[bid], revisions, network] = await Promise.all([
    getAll(path),
    getAll(`${path}/revisions`),
    get(`/v1/networks/${round.network_id}`),
  ]);
  const draft = round.status === "open" && new BidDraft(context, network, bid);
  const withdraw = () =>
    dialog(
      { title: "Withdraw your bid?", label: "Withdraw", submit: () => remove(path).then(refresh) },
      h("p", "None of your trains will be considered. You can bid again until bidding closes."),
    );
  const standing =
    bid &&
    card(
      "Your bid",
      [
        downloads("Download", `${path}/download`, ["csv", "xlsx", "json"]),
        draft && [button("Revise", () => draft.change(bid.trains)), button("Withdraw", withdraw, "danger")],
      ],
      figures(
        ["Revision", number(bid.revision)],
        ["Trains", number(bid.train_count)],
        [
          "Fees offered",
          money(
            sum(bid.trains, (train) => train.fee),
            round.currency,
          ),
        ],
        ["Submitted", instant(bid.submitted_at)],
      ),
      h("p.muted.small", "Receipt ", h("code", bid.sha256)),
      h("details", { open: !draft }, h("summary", "Trains"), trainTable(bid.trains, network)),
    );
  return page(
    null,
    null,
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
          ],
          revisions.sort((a, b) => b.revision - a.revision),
        ),
      ),
  );
}
