// A round's terms and closures.

import { get, getAll } from "../api.js";
import { closuresCard } from "../network/closures.js";
import { canMove, moveRound, versionName } from "../network/versions.js";
import { roundDates } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { instant, money, number, percent } from "../ui/format.js";
import { button, card, facts, page } from "../ui/parts.js";
import { changeRound } from "./round-form.js";
import { OBJECTIVES, PRICINGS, PRIORITY_BASES } from "./terms-form.js";

const PRICING_MEANS = {
  pay_as_bid: "A train pays its fee, less the discounts for being moved. The tariff is a reserve price.",
  tariff: "A train pays its tariff.",
  vcg: "A train pays its tariff and a share of what its operator's presence costs the others.",
};

function mechanismFacts({ mechanism: { pricing, objective, tariff, priority }, currency }) {
  const rates = ({ per_train: train, per_km: km }) =>
    train || km ? `${money(train, currency)} a train + ${km} a km` : "None";
  return [
    ["Pricing", [PRICINGS[pricing], h("p.muted.small", PRICING_MEANS[pricing])]],
    ["Objective", OBJECTIVES[objective]],
    ["Tariff", rates(tariff)],
    ...Object.entries(tariff.services).map(([service, own]) => [`Tariff for ${service}`, rates(own)]),
    objective === "priority" && ["Priority counts", PRIORITY_BASES[priority.basis]],
    ...Object.entries(priority.services).map(([service, weight]) => [`Weight of ${service}`, number(weight)]),
  ];
}

export async function termsTab(context) {
  const { me, round, refresh } = context;
  const network = await get(`/v1/networks/${round.network_id}`);
  const isManager = me.role === "manager";
  const versions = isManager ? await getAll("/v1/networks", { railway_id: network.railway_id }) : [];
  const newest = versions.filter((version) => canMove(round, version)).sort((a, b) => b.version - a.version)[0];
  const gap = round.max_gap === null ? "" : `, up to a gap of ${percent(round.max_gap)}`;
  return page(
    null,
    null,
    card(
      "Terms",
      isManager && round.status !== "cancelled" && button("Change", () => changeRound(round, refresh), "compact"),
      facts(
        [
          "Network",
          h(
            ".row",
            h("a", { href: `#/networks/${network.id}` }, versionName(network)),
            newest && button(`Move to version ${newest.version}…`, () => moveRound(round, newest, refresh), "compact"),
          ),
        ],
        [round.period ? "Period" : "Service date", roundDates(round) ?? "None: the round stands alone"],
        ["Opens", instant(round.opened_at ?? round.opens_at)],
        ["Closes", instant(round.closed_at ?? round.closes_at)],
        ...mechanismFacts(round),
        ["Currency", round.currency ?? "–"],
        ["Refund on a return", `${number(100 * round.return_refund_share)}% of the charge`],
        ["Time step", `${round.step_seconds} s`],
        round.buffer_minutes > 0 && ["Buffer", `${number(round.buffer_minutes)} min on every headway`],
        ["Publication", round.auto_publish ? `Automatic${gap}` : "By the manager"],
        ["Break-even fees", round.break_even_for_operators ? "Operators may ask" : "Manager and regulator only"],
        ["Lottery seed", round.seed === null ? "Shown once bidding closes" : String(round.seed)],
        me.role !== "operator" && [
          "History",
          h("a", { href: `#/audit?round_id=${round.id}` }, "Audit log of this round"),
        ],
      ),
    ),
    await closuresCard(context, network),
  );
}
