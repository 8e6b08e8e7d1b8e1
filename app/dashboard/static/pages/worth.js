// What one more path would earn on each section and hour, as the prices of the bound estimate it.

import { h } from "../ui/dom.js";
import { money, number, sum } from "../ui/format.js";
import { badge, card } from "../ui/parts.js";
import { endsOf, heatMap, hourText, ramp } from "./heat-map.js";

const LEAST_SHARE = 0.01; // of the highest figure
const brief = new Intl.NumberFormat(undefined, { notation: "compact", maximumSignificantDigits: 2 });

export function worthCard({ mechanism, currency }, worth, labels) {
  const title = ["What one more path would earn ", badge("estimate", "warn")];
  if (!worth.length) {
    const why = "It comes from the prices that the Auto engine finds where trains compete. This clearing has none.";
    return card(title, null, h("p.muted", why));
  }
  const amountText = (amount) =>
    mechanism.objective === "revenue" ? money(amount, currency) : `${number(amount)} (${mechanism.objective})`;
  const top = worth.reduce((a, b) => (b.amount > a.amount ? b : a));
  const shown = worth.filter(({ amount }) => amount >= LEAST_SHARE * top.amount);
  const rows = [...Map.groupBy(shown, endsOf).values()]
    .map((hours) => ({ from: hours[0].from, to: hours[0].to, hours, total: sum(hours, ({ amount }) => amount) }))
    .sort((a, b) => b.total - a.total);
  const look = (cell) => ({
    share: cell.amount / top.amount,
    text: brief.format(cell.amount),
    title: `${hourText(cell)}: about ${amountText(cell.amount)}`,
  });
  return card(
    title,
    h(".row.muted.small", "0", ramp(), brief.format(top.amount)),
    h(
      "p",
      "Room is scarcest on ",
      h("a", { href: labels.linkTo(top, top) }, `${labels.labelOf(top)}, ${hourText(top)}`),
      `, where room for one more train would add about ${amountText(top.amount)} on a mean day. `,
      "A path earns the sum along its route. The figures come from the prices that prove the bound, and those under 1% of the highest are left out.",
    ),
    heatMap(rows, { ...labels, look }),
  );
}
