// The list of rounds.

import { get, getAll, poll } from "../api.js";
import { noticesCard } from "../bidding/notices.js";
import { versionName } from "../network/versions.js";
import { roundDates } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { words } from "../ui/format.js";
import { select } from "../ui/forms.js";
import { badge, button, empty, page } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { countdown } from "./countdown.js";
import { newRound } from "./round-form.js";
import { mechanismText } from "./terms-form.js";

const STATES = ["scheduled", "open", "closed", "published", "cancelled"];

const stateOf = ({ id, status, held_reason: reason }) =>
  reason
    ? h("a", { href: `#/rounds/${id}/clearings`, title: reason }, badge("publication held", "warn"))
    : badge(status);

export async function roundsPage({ me, query, signal }) {
  const status = query.get("status") ?? "";
  const read = () => get("/v1/rounds", { status, after: query.get("after") });
  let [rounds, networks, notices] = await Promise.all([read(), getAll("/v1/networks"), noticesCard(me)]);
  const isManager = me.role === "manager";

  function list() {
    if (!rounds.items.length && status) return empty(`No round is ${status}`);
    if (!rounds.items.length && !isManager)
      return empty("No rounds yet", "Rounds appear here once the manager has made them.");
    if (!rounds.items.length) {
      return networks.length
        ? empty("No rounds yet", "Choose New round to invite bids.")
        : empty(
            "No rounds yet",
            "A round sells paths on a network, so start by uploading one.",
            h("a.button", { href: "#/networks" }, "Go to networks"),
          );
    }
    return table(
      [
        {
          title: "Round",
          value: (round) => round.name,
          show: (round) => h("a", { href: `#/rounds/${round.id}` }, h("strong", round.name)),
        },
        { title: "State", value: (round) => round.status, show: stateOf },
        { title: "When", show: countdown },
        {
          title: "Sells",
          value: (round) => round.period?.start ?? round.service_date,
          show: (round) => roundDates(round) ?? "–",
        },
        {
          title: "Network",
          value: (round) =>
            versionName({ id: round.network_id, name: round.network_name, version: round.network_version }),
        },
        { title: "Mechanism", value: (round) => mechanismText(round.mechanism) },
      ],
      rounds.items,
    );
  }

  const body = h(".stack", list());
  poll(signal, 5000, async () => {
    const latest = await read();
    if (JSON.stringify(latest) === JSON.stringify(rounds)) return;
    rounds = latest;
    replace(body, list());
  });
  const filter = select(
    { "aria-label": "State", onchange: () => (location.hash = `#/rounds?status=${filter.value}`) },
    [["", "All states"], ...STATES.map((state) => [state, words(state)])],
    status,
  );
  return page(
    "Rounds",
    [filter, isManager && networks.length > 0 && button("New round", () => newRound(networks), "primary")],
    notices,
    h("section.card", body),
    rounds.next && h(".row", h("a.button", { href: `#/rounds?status=${status}&after=${rounds.next}` }, "Older rounds")),
  );
}
