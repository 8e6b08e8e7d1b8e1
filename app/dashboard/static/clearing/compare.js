// Two clearings of one round, side by side.

import { get } from "../api.js";
import { bidIdOf, trainCount } from "../diagram/days.js";
import { directionTable } from "../directing/directions.js";
import { colourScale, named } from "../ui/colours.js";
import { datesOf, daysIn, patternOf } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { byName, count, money, number, percent, signed, sum } from "../ui/format.js";
import { select } from "../ui/forms.js";
import { badge, card, empty, page } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { chosenClearing } from "./chosen-clearing.js";
import { costOf } from "./cost.js";

const keyOf = (train) => JSON.stringify([train.operator, train.days ? bidIdOf(train) : train.id]);
const minutesMoved = (train) => Math.abs(train.shift_minutes ?? 0) + (train.extra_minutes ?? 0);
const mostMoved = (variants) => Math.max(...variants.map(minutesMoved));
const MEASURES = [
  ["Value", (result) => result.objective, number],
  ["Proven gap", (result) => result.gap, percent],
  ["Trains granted", (result) => trainCount(result.trains.filter((train) => train.scheduled)), number],
  ["Trains moved", (result) => trainCount(result.trains.filter(minutesMoved)), number],
  ["Minutes moved", (result) => sum([...Map.groupBy(result.trains, keyOf).values()], mostMoved), number],
  ["Charges", (result) => result.revenue, money],
];

function fate(train) {
  if (!train.scheduled) return "Rejected";
  const changes = [
    train.shift_minutes && `shift ${signed(train.shift_minutes)} min`,
    train.extra_minutes && `extra ${number(train.extra_minutes)} min`,
  ];
  return minutesMoved(train) ? `Moved: ${changes.filter(Boolean).join(", ")}` : "As requested";
}

/** The variants of a train that share days, each with its charge for those: an id may have passed to other days. */
function pairsOf(a, b, period) {
  const [inA, dates, patterns] = [Map.groupBy(a.trains, keyOf), period && datesOf(period), new Map()];
  function daysOf({ days }) {
    const key = JSON.stringify(days);
    if (!patterns.has(key)) patterns.set(key, BigInt(`0b${dates ? patternOf(days, dates) : 1}`));
    return patterns.get(key);
  }
  const on = (days, train) => ({ ...train, charge: Math.round((100 * train.charge * days) / (train.day_count ?? 1)) / 100 });
  return b.trains.flatMap((now) =>
    (inA.get(keyOf(now)) ?? []).flatMap((was) => {
      const days = daysIn((daysOf(was) & daysOf(now)).toString(2));
      return days ? [{ a: on(days, was), b: on(days, now) }] : [];
    }),
  );
}

export async function compareTab(context) {
  const { round, query, link, goTo } = context;
  const { clearings, options } = await chosenClearing(context);
  if (clearings.length < 2) return empty("Nothing to compare yet", "It takes two clearings that have succeeded.");
  const ids = { a: Number(query.get("a") ?? clearings[1].id), b: Number(query.get("b") ?? clearings[0].id) };
  const [a, b] = await Promise.all([ids.a, ids.b].map((id) => get(`/v1/clearings/${id}/result`)));
  const later = clearings.find(({ id }) => id === ids.b);
  const different = pairsOf(a, b, round.period)
    .filter((pair) => pair.a.charge !== pair.b.charge || JSON.stringify(pair.a.calls) !== JSON.stringify(pair.b.calls))
    .sort((x, y) => (y.a.scheduled !== y.b.scheduled) - (x.a.scheduled !== x.b.scheduled));
  const operators = [...new Set(a.trains.map((train) => train.operator))].sort(byName);
  const colourOf = colourScale(operators);
  const total = (result, operator, field) =>
    sum(result.trains, (train) => (train.operator === operator ? +train[field] : 0));
  const granted = (result, name) => trainCount(result.trains.filter((one) => one.operator === name && one.scheduled));
  const signedMoney = (change) => signed(Math.round(change * 100) / 100, money);
  const chooser = (side) =>
    h(
      "label.row",
      side.toUpperCase(),
      select(
        {
          onchange: ({ target }) => goTo("compare", { ...ids, [side]: target.value }),
        },
        options,
        ids[side],
      ),
    );
  const fateColumn = (side) => ({
    title: `In ${side.toUpperCase()}`,
    value: (pair) => fate(pair[side]),
    show: (pair) =>
      h(
        "a",
        { href: link("diagram", { clearing: ids[side], operator: pair.b.operator, train: pair[side].id }) },
        fate(pair[side]),
      ),
  });
  return page(
    "Compare two clearings",
    [chooser("a"), chooser("b")],
    later.directions.length > 0 &&
      card("What the directions of B cost", null, await costOf(later, round, ids.a), directionTable(later.directions, round)),
    h(
      ".columns",
      card(
        "In all",
        null,
        table(
          [
            { title: "Measure", show: ([name]) => name },
            { title: "A", numeric: true, show: ([, of, format]) => format(of(a)) },
            { title: "B", numeric: true, show: ([, of, format]) => format(of(b)) },
            { title: "B − A", numeric: true, show: ([, of, format]) => signed(of(b) - of(a), format) },
          ],
          MEASURES,
        ),
      ),
      card(
        "By operator",
        null,
        table(
          [
            { title: "Operator", value: (name) => name, show: (name) => named(name, colourOf(name)) },
            figureColumn("Trains in A", (name) => granted(a, name)),
            figureColumn("Trains in B", (name) => granted(b, name)),
            figureColumn("Charges, B − A", (name) => total(b, name, "charge") - total(a, name, "charge"), signedMoney),
          ],
          operators,
        ),
      ),
    ),
    card(
      `Differences: ${count(trainCount(different.map((pair) => pair.b)), "train")}`,
      null,
      different.length
        ? table(
            [
              {
                title: "Train",
                value: (pair) => pair.b.id,
                show: ({ a, b }) => h("span.named", b.id, (a.directed || b.directed) && badge("directed")),
              },
              {
                title: "Operator",
                value: (pair) => pair.b.operator,
                show: (pair) => named(pair.b.operator, colourOf(pair.b.operator)),
              },
              fateColumn("a"),
              fateColumn("b"),
              figureColumn("Charge, B − A", (pair) => pair.b.charge - pair.a.charge, signedMoney),
            ],
            different,
            { search: different.length > 10 && "Search the trains" },
          )
        : empty("The timetables and charges are the same"),
    ),
  );
}
