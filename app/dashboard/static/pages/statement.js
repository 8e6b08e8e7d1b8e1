// One operator's statement: by train, by month, and what was refunded.

import { journeyColumns } from "../clearing/timetable.js";
import { Days, bidIdOf } from "../diagram/days.js";
import { CHARGE_ITEMS } from "../diagram/details.js";
import { monthText } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { money, number, sum } from "../ui/format.js";
import { badge, button, card, notice } from "../ui/parts.js";
import { actionColumn, figureColumn, keptSearch, table } from "../ui/table.js";
import { RETURN_STATES, returnButton, returnsCard } from "./returns.js";

const summed = (title, valueOf, rows, format = money) => figureColumn(title, valueOf, format, sum(rows, valueOf));

export const rangeText = ({ low, high }) => (low === high ? money(low) : `${money(low)} to ${money(high)}`);

/** `data` is the diagram's, which has the route and times of each train. */
function trainTable(context, statement, data, { trainLink, binding }) {
  const isOwn = ({ operator, status }) => operator === statement.operator && status !== "sold";
  const ownById = (trains) => new Map(trains.filter(isOwn).map((train) => [train.id, train]));
  const [drawn, givenUp] = [ownById(data.trains), ownById(data.given_up)];
  const lastReturn = (line) => statement.returns.findLast(({ train }) => [line.id, bidIdOf(line)].includes(train));
  const lines = statement.trains.map((line) => {
    const train = drawn.get(line.id);
    return { ...line, train, status: train?.status ?? RETURN_STATES[lastReturn(line).kind] };
  });
  const items = Object.entries(CHARGE_ITEMS).filter(([item]) => lines.some((line) => line.charge_items?.[item]));
  const why = (train) =>
    h("a.small.screen-only", { href: trainLink(train), "aria-label": `Why was ${train.id} ${train.status}?` }, "Why?");
  const inCurrency = (title) => (data.currency ? `${title} (${data.currency})` : title);
  const hasRefunds = statement.returns.length > 0;
  return table(
    [
      {
        title: "Train",
        value: ({ id }) => id,
        show: ({ id, train }) => (train ? h("a", { href: trainLink(train) }, id) : id),
        total: "Total",
      },
      ...journeyColumns(data, new Days(data), ({ id, train }) => train ?? givenUp.get(id)),
      data.period &&
        figureColumn("Days run", (line) => (line.scheduled ? line.day_count - line.returned_day_count : 0)),
      {
        title: "Outcome",
        value: ({ status }) => status,
        show: ({ train, status }) =>
          h("span.named", badge(status), ["moved", "rejected"].includes(status) && why(train)),
      },
      ...items.map(([item, title]) => summed(title, (line) => line.charge_items?.[item], lines)),
      hasRefunds && summed("Refund", (line) => -line.refund, lines),
      figureColumn(
        inCurrency(hasRefunds ? "To pay" : "Charge"),
        (line) => line.charge - line.refund,
        money,
        statement.total,
      ),
      binding && context.me.role !== "regulator" && actionColumn(({ train }) => returnButton(context, data, train)),
    ],
    lines,
    keptSearch("Search the statement", context),
  );
}

function monthTable({ months, returns, total }) {
  return table(
    [
      { title: "Month", value: ({ month }) => month, show: ({ month }) => monthText(month), total: "Total" },
      summed("Train days", (month) => month.train_days, months, number),
      returns.length > 0 && summed("Charged", (month) => month.charged, months),
      returns.length > 0 && summed("Refunded", (month) => -month.refunded, months),
      figureColumn("To pay", (month) => month.total, money, total),
    ],
    months,
  );
}

function certainty({ charge_range: range, charged, currency }) {
  if (!range) return null;
  if (range.low === range.high) return notice("good", "This VCG charge is proven exact.");
  return notice(
    "warn",
    h("strong", `The exact VCG charge is proven to lie from ${money(range.low)} to ${money(range.high, currency)}.`),
    ` The ${money(charged)} charged rests on the best timetables found in the time.`,
  );
}

export function statementCards(context, statement, data, result) {
  const { operator, approximate } = statement;
  return [
    returnsCard(statement),
    context.round.period && card(`${operator}, month by month`, null, monthTable(statement)),
    certainty(statement),
    card(
      `Statement of ${operator}`,
      [approximate && badge("approximate", "warn"), button("Print", () => print(), "compact")],
      trainTable(context, statement, data, result),
    ),
  ];
}
