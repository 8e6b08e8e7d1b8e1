// Who has bid, for the manager and the regulator. What they bid is sealed until the round closes.

import { getAll, poll } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { badge, card, empty, notice, page } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";

export const receipt = (bid) => bid.sha256 && h("code", { title: bid.sha256 }, `${bid.sha256.slice(0, 16)}…`);

export async function bidsTab({ round, signal }) {
  const sealed = !round.closed_at;
  const read = async () => {
    const [operators, bids] = await Promise.all([
      getAll("/v1/operators"),
      getAll(`/v1/rounds/${round.id}/bids`, { trains: false }),
    ]);
    return operators.map(({ id, name }) => ({ name, ...bids.find((bid) => bid.operator_id === id) }));
  };
  const list = (rows) =>
    card(
      `${rows.filter((row) => row.revision).length} of ${rows.length} operators have a bid in`,
      null,
      rows.length
        ? table(
            [
              { title: "Operator", value: (row) => row.name },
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
  );
}
