// A round's terms and closures.

import { get, post } from "../api.js";
import { h } from "../ui/dom.js";
import { instant, money, number, percent } from "../ui/format.js";
import { checkbox, dialog, field, fields, input, select } from "../ui/forms.js";
import { button, card, empty, facts, page } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { changeRound } from "./round-form.js";
import { OBJECTIVES, PRICINGS, PRIORITY_BASES } from "./terms-form.js";

const PRICING_MEANS = {
  pay_as_bid: "A train pays its fee, less the discounts for being moved. The tariff is a reserve price.",
  tariff: "A train pays its tariff.",
  vcg: "A train pays its tariff and a share of what its operator's presence costs the others.",
};

function addClosure(round, network, nameOf, refresh) {
  const ways = network.sections.flatMap(({ from, to }) => [
    { from, to },
    { from: to, to: from },
  ]);
  async function submit({ way, ...closure }) {
    await post(`/v1/rounds/${round.id}/closures`, { closures: [{ ...ways[way], ...closure }] });
    refresh();
  }
  dialog(
    { title: "Add a closure", label: "Add closure", submit },
    fields(
      field(
        "Section",
        select(
          { name: "way" },
          ways.map(({ from, to }, index) => [index, `${nameOf(from)} → ${nameOf(to)}`]),
        ),
        null,
        "wide",
      ),
      field("Start", input("start", { required: true, placeholder: "01:00" })),
      field("End", input("end", { required: true, placeholder: "04:30" })),
    ),
    checkbox("Only in this direction", { name: "one_way" }),
  );
}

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

export async function termsTab({ me, round, refresh }) {
  const network = await get(`/v1/networks/${round.network_id}`);
  const names = new Map(network.stations.map((station) => [station.id, station.name ?? station.id]));
  const nameOf = (station) => names.get(station);
  const isManager = me.role === "manager";
  const mayClose = isManager && ["scheduled", "open"].includes(round.status) && network.sections.length > 0;
  const gap = round.max_gap === null ? "" : `, up to a gap of ${percent(round.max_gap)}`;
  return page(
    null,
    null,
    h(
      ".columns",
      card(
        "Terms",
        isManager && round.status !== "cancelled" && button("Change", () => changeRound(round, refresh), "compact"),
        facts(
          ["Network", h("a", { href: `#/networks/${network.id}` }, network.name ?? `Network ${network.id}`)],
          ["Service date", round.service_date ?? "None: the round stands alone"],
          ["Opens", instant(round.opened_at ?? round.opens_at)],
          ["Closes", instant(round.closed_at ?? round.closes_at)],
          ...mechanismFacts(round),
          ["Currency", round.currency ?? "–"],
          ["Time step", `${round.step_seconds} s`],
          ["Publication", round.auto_publish ? `Automatic${gap}` : "By the manager"],
          ["Break-even fees", round.break_even_for_operators ? "Operators may ask" : "Manager and regulator only"],
          ["Lottery seed", round.seed === null ? "Shown once bidding closes" : String(round.seed)],
          me.role !== "operator" && [
            "History",
            h("a", { href: `#/audit?round_id=${round.id}` }, "Audit log of this round"),
          ],
        ),
      ),
      card(
        "Closures",
        mayClose && button("Add a closure", () => addClosure(round, network, nameOf, refresh), "compact"),
        round.closures.length
          ? table(
              [
                {
                  title: "Section",
                  value: (closure) => `${nameOf(closure.from)} ${closure.one_way ? "→" : "–"} ${nameOf(closure.to)}`,
                },
                { title: "Start", value: (closure) => closure.start },
                { title: "End", value: (closure) => closure.end },
                { title: "Directions", value: (closure) => (closure.one_way ? "One" : "Both") },
              ],
              round.closures,
            )
          : empty("No closures", "Every section is open all day."),
      ),
    ),
  );
}
