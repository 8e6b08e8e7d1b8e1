// The worst bottlenecks, and how full each section is, hour by hour.

import { measuredNetwork } from "../actions/ways.js";
import { get, withQuery } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { count, percent, sum } from "../ui/format.js";
import { form, input, select } from "../ui/forms.js";
import { button, card, empty, page } from "../ui/parts.js";
import { stationNames } from "../ui/stations.js";
import { figureColumn, table } from "../ui/table.js";
import { chosenResult } from "../clearing/chosen-clearing.js";
import { freePathSearch } from "../bidding/free-paths.js";
import { endsOf, heatMap, hourText, ramp } from "./heat-map.js";
import { worthCard } from "./worth.js";

const BOTTLENECKS_AT_FIRST = 5;

/** The sections in use, the worst first: by the rejected trains that they obstruct, then by their fullest hour. */
function bottlenecksOf({ sections, unmet_demand: demand }) {
  const unmet = new Map(demand.map((section) => [endsOf(section), section]));
  const worse = (a, b) => (b.blocked ?? 0) - (a.blocked ?? 0) || b.use - a.use;
  return sections
    .filter(({ hours }) => hours.length)
    .map((section) => {
      const { blocked, unmet: asked } = unmet.get(endsOf(section)) ?? {};
      const [worst] = section.hours.toSorted(worse);
      return { ...section, blocked, asked, worst, use: worst.use };
    })
    .sort(worse);
}

/** Each direction down the page in the order that its trains run. */
function alongTheLine(sections, network) {
  const forward = new Set(network.sections.map(endsOf));
  const isForward = (section) => forward.has(endsOf(section));
  return [...sections.filter(isForward), ...sections.filter((section) => !isForward(section)).reverse()];
}

function useLook({ use, trains, blocked, ...when }) {
  const title = `${hourText(when)}: ${percent(use)} used by ${count(trains, "train")}`;
  const unmet = blocked ? `; ${count(blocked, "rejected train")} obstructed here` : "";
  return { share: use, text: Math.round(100 * use), title: title + unmet, flagged: blocked };
}

function useCard({ query, keep }, orders, labels) {
  const body = h("div");
  const order = select(
    { "aria-label": "Order", onchange: () => (keep({ order: order.value }), show()) },
    [
      ["worst", "Worst first"],
      ["line", "Along the line"],
    ],
    query.get("order"),
  );
  const show = () => replace(body, heatMap(orders[order.value], { ...labels, look: useLook }));
  show();
  const key = h(
    ".row.muted.small",
    "0%",
    ramp(),
    "100%",
    h("span.named", h("span.ramp.unmet", h("span")), "A rejected train was obstructed here"),
  );
  return card("Use of each section (%)", [key, order], body);
}

function bottleneckCard(bottlenecks, { labelOf, linkTo }, mapLink) {
  const hasUnmet = sum(bottlenecks, (section) => section.asked) > 0;
  return card(
    "Worst bottlenecks",
    h("a.button.compact", { href: mapLink }, "On the map"),
    table(
      [
        { title: "Section", value: labelOf },
        {
          title: "Worst hour",
          show: (section) => h("a.clip", { href: linkTo(section, section.worst) }, hourText(section.worst)),
        },
        figureColumn("Use then", (section) => section.use, percent),
        hasUnmet && figureColumn("Rejected trains obstructed here", (section) => section.blocked),
        hasUnmet && figureColumn("Rejected trains that asked for it", (section) => section.asked),
      ],
      bottlenecks,
      { atFirst: BOTTLENECKS_AT_FIRST },
    ),
  );
}

function dateChoice({ start, end }, value, choose) {
  const control = input("date", { type: "date", min: start, max: end, value, "aria-label": "Date" });
  const element = form({ label: "Show that date", style: "", submit: ({ date }) => choose(date) }, control);
  element.className = "row";
  return [
    element,
    value ? button("All dates", () => choose(null)) : h("span.muted", "Each hour is shown on its busiest date."),
  ];
}

export async function capacityTab(context) {
  const { round, query, goTo } = context;
  const date = round.period && query.get("date");
  const result = await chosenResult(context, "capacity");
  if (!result) return empty("No timetable yet", "The use of each section appears once there is a timetable.");
  const [capacity, network] = await Promise.all([
    get(`${result.base}/capacity`, { date }),
    measuredNetwork(round.network_id),
  ]);
  const nameOf = stationNames(network);
  const labels = {
    labelOf: ({ from, to, tracks }) => `${nameOf(from)} ${tracks === 1 ? "↔" : "→"} ${nameOf(to)}`,
    linkTo: ({ from, to }, { hour, date }) => result.diagramLink({ from, to, hour, date }),
  };
  const bottlenecks = bottlenecksOf(capacity);
  return page(
    null,
    null,
    result.warning,
    h(
      ".row.outcome",
      result.picker,
      round.period &&
        dateChoice(round.period, date, (chosen) => goTo("capacity", { ...Object.fromEntries(query), date: chosen })),
    ),
    bottlenecks.length > 0 &&
      bottleneckCard(
        bottlenecks,
        labels,
        withQuery(`#/networks/${network.id}`, { round: round.id, clearing: result.chosen?.id }),
      ),
    capacity.worth && worthCard(round, capacity.worth, labels),
    useCard(context, { worst: bottlenecks, line: alongTheLine(capacity.sections, network) }, labels),
    result.binding && card("Find a free path", null, freePathSearch(round, network)),
  );
}
