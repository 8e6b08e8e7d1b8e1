// Who has bid, for the manager and the regulator. What they bid is sealed until the round closes.

import { downloads } from "../actions/downloads.js";
import { get, getAll, poll } from "../api.js";
import { datesOf, daysIn, patternOf } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { instant, money, number, sum } from "../ui/format.js";
import { badge, card, empty, figures, load, notice, page, revealed } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { trainTable } from "./train-table.js";

export const receipt = (bid) => bid.sha256 && h("code", { title: bid.sha256 }, `${bid.sha256.slice(0, 16)}…`);

export function bidFigures(bid, { period, currency }) {
  const [dates, counted] = [period && datesOf(period), new Map()];
  function dayCount({ days }) {
    const key = JSON.stringify(days);
    if (!counted.has(key)) counted.set(key, dates ? daysIn(patternOf(days, dates)) : 1);
    return counted.get(key);
  }
  return [
    figures(
      ["Revision", number(bid.revision)],
      ["Trains", number(bid.train_count)],
      [
        "Fees offered",
        money(
          sum(bid.trains, (train) => train.fee * dayCount(train)),
          currency,
        ),
      ],
      ["Submitted", instant(bid.submitted_at)],
    ),
    h("p.muted.small", "Receipt ", h("code", bid.sha256)),
  ];
}

async function openedBid(round, { name, operator_id, revision }) {
  const path = `/v1/rounds/${round.id}/bids`;
  const [bid, network] = await Promise.all([
    get(`${path}/revisions/${revision}`, { operator_id }),
    get(`/v1/networks/${round.network_id}`),
  ]);
  return card(
    `Bid of ${name}`,
    downloads("Download", `${path}/download`, ["csv", "xlsx", "json"], { operator_id }),
    bidFigures(bid, round),
    trainTable(bid.trains, { round, network }),
  );
}

export async function bidsTab({ round, query, link, signal }) {
  const sealed = !round.closed_at;
  const read = async () => {
    const [operators, bids] = await Promise.all([
      getAll("/v1/operators"),
      getAll(`/v1/rounds/${round.id}/bids`, { trains: false }),
    ]);
    // A bidder goes by the name in its bid, as on the round's other tabs.
    return operators.flatMap(({ id, name, retired_at: isRetired }) => {
      const bid = bids.find((bid) => bid.operator_id === id);
      return bid || !isRetired ? { ...bid, name: bid?.operator ?? name } : [];
    });
  };
  const list = (rows) =>
    card(
      `${rows.filter((row) => row.revision).length} of ${rows.length} operators have a bid in`,
      null,
      rows.length
        ? table(
            [
              {
                title: "Operator",
                value: (row) => row.name,
                show: ({ name, revision }) =>
                  revision && !sealed ? h("a", { href: link("bids", { operator: name }) }, name) : name,
              },
              {
                title: "Bid",
                value: (row) => row.status,
                show: (row) => (row.revision ? badge(sealed ? "sealed" : "standing", "good") : badge("no bid")),
              },
              figureColumn("Revision", (row) => row.revision),
              { title: "Submitted", value: (row) => row.submitted_at, show: (row) => instant(row.submitted_at) },
              !sealed && figureColumn("Trains", (row) => row.train_count),
              !sealed && { title: "Receipt", show: receipt },
            ],
            rows,
          )
        : empty(
            "No operators yet",
            "An operator needs an account and a key to bid.",
            h("a.button", { href: "#/accounts" }, "Go to accounts"),
          ),
    );

  let rows = await read();
  const body = h("div", list(rows));
  const opened = !sealed && rows.find(({ name, revision }) => revision && name === query.get("operator"));
  if (round.status === "open") {
    poll(signal, 5000, async () => {
      const latest = await read();
      if (JSON.stringify(latest) !== JSON.stringify(rows)) replace(body, list((rows = latest)));
    });
  }
  return page(
    null,
    null,
    sealed && notice("", "Bids are sealed until bidding closes. You see who has bid, but not what."),
    body,
    opened && load(h("div"), async () => revealed(await openedBid(round, opened), "start")),
  );
}
