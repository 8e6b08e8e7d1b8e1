// An operator's standing bid, its revisions, and the draft of its next one.

import { get, getAll, remove } from "../api.js";
import { downloads } from "../pages/downloads.js";
import { noticesCard } from "../pages/notices.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { dialog, field, select } from "../ui/forms.js";
import { badge, button, card, empty, notice, page } from "../ui/parts.js";
import { actionColumn, figureColumn, table } from "../ui/table.js";
import { BidDraft } from "./bid-draft.js";
import { bidFigures, receipt } from "./bids.js";
import { trainTable } from "./train-table.js";

/** Puts the operator's bid of another round into the draft, where it is checked against this one. */
async function copyEarlierBid(round, draft) {
  const rounds = (await getAll("/v1/rounds", { limit: 1000 })).filter(
    ({ id, opened_at }) => opened_at && id !== round.id,
  );
  async function submit({ source }) {
    const [bid] = await getAll(`/v1/rounds/${source}/bids`);
    if (!bid) throw new Error("You have no bid in that round.");
    const sourceRound = rounds.find(({ id }) => id === Number(source));
    draft.change(...carriedOver(bid.trains, sourceRound, round));
  }
  if (!rounds.length) throw new Error("There is no other round to copy from.");
  dialog(
    { title: "Copy a bid from another round", label: "Copy", submit },
    field(
      "Round",
      select(
        { name: "source" },
        rounds.map(({ id, name }) => [id, name]),
      ),
    ),
    h("p.muted", "Its trains become your draft. Nothing is submitted yet."),
  );
}

/** Dates belong to the period that they were given for, so only weekdays carry over to another. */
function carriedOver(trains, source, target) {
  const origin = { source: `the copy of ${source.name}` };
  if (JSON.stringify(source.period) === JSON.stringify(target.period) || !trains.some(({ days }) => days))
    return [trains, origin];
  const daysOf = ({ days }) => (target.period && days?.weekdays?.length ? { weekdays: days.weekdays } : undefined);
  const notes = [
    target.period
      ? "Weekdays are kept, but not the dates of the other period."
      : "Running days are left out: this round has no period.",
  ];
  return [trains.map((train) => ({ ...train, days: daysOf(train) })), { ...origin, cautions: notes }];
}

export async function ownBidTab(context) {
  const { round, refresh } = context;
  const path = `/v1/rounds/${round.id}/bids`;
  const [[bid], revisions, network, notices] = await Promise.all([
    getAll(path),
    getAll(`${path}/revisions`),
    get(`/v1/networks/${round.network_id}`),
    noticesCard(context.me, round),
  ]);
  const draft =
    round.status === "open" &&
    new BidDraft(
      context,
      network,
      bid,
      button("Copy an earlier bid", () => copyEarlierBid(round, draft)),
    );
  async function restore({ revision }) {
    draft.change((await get(`${path}/revisions/${revision}`)).trains, { source: `revision ${revision}` });
    draft.element.scrollIntoView();
  }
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
