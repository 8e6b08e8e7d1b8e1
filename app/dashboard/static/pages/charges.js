// Charges by operator, and each operator's statement. An operator is sent only its own.

import { getAll } from "../api.js";
import { Days } from "../diagram/days.js";
import { CHARGE_ITEMS } from "../diagram/details.js";
import { colourScale, named } from "../ui/colours.js";
import { monthText } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { money, number, percent, sum } from "../ui/format.js";
import { badge, bar, button, card, empty, figures, page } from "../ui/parts.js";
import { figureColumn, keptSearch, table } from "../ui/table.js";
import { breakEvensCard } from "./break-evens.js";
import { noticesCard } from "./notices.js";
import { chosenResult } from "../clearing/chosen-clearing.js";
import { downloads } from "./downloads.js";
import { journeyColumns, timetableDownloads } from "./timetable.js";

/** `data` is the diagram's, which has each train's route and times. */
function statementTable(statement, data, trainLink, search) {
  const own = data.trains.filter(({ operator, status }) => operator === statement.operator && status !== "sold");
  const drawn = new Map(own.map((train) => [train.id, train]));
  const lines = statement.trains.map((line) => ({ ...line, train: drawn.get(line.id) }));
  const items = Object.entries(CHARGE_ITEMS).filter(([item]) => lines.some((line) => line.charge_items?.[item]));
  const why = (train) =>
    h("a.small.screen-only", { href: trainLink(train), "aria-label": `Why was ${train.id} ${train.status}?` }, "Why?");
  return table(
    [
      {
        title: "Train",
        value: ({ id }) => id,
        show: ({ train }) => h("a", { href: trainLink(train) }, train.id),
        total: "Total",
      },
      ...journeyColumns(data, new Days(data), ({ train }) => train),
      data.period && figureColumn("Days run", (line) => (line.scheduled ? line.day_count : 0)),
      {
        title: "Outcome",
        value: ({ train }) => train.status,
        show: ({ train }) => h("span.named", badge(train.status), train.status !== "granted" && why(train)),
      },
      ...items.map(([item, title]) =>
        figureColumn(
          title,
          (line) => line.charge_items?.[item],
          money,
          sum(lines, (line) => line.charge_items?.[item]),
        ),
      ),
      figureColumn(
        data.currency ? `Charge (${data.currency})` : "Charge",
        (line) => line.charge,
        money,
        statement.total,
      ),
    ],
    lines,
    search,
  );
}

function monthTable({ months, total }) {
  return table(
    [
      { title: "Month", value: ({ month }) => month, show: ({ month }) => monthText(month), total: "Total" },
      figureColumn(
        "Train days",
        (month) => month.train_days,
        number,
        sum(months, (month) => month.train_days),
      ),
      figureColumn("Charges", (month) => month.total, money, total),
    ],
    months,
  );
}

function operatorTable(statements, show) {
  const colourOf = colourScale(statements.map((statement) => statement.operator));
  const total = (field) => sum(statements, (statement) => statement[field]);
  return table(
    [
      {
        title: "Operator",
        total: "Total",
        value: ({ operator }) => operator,
        show: (statement) =>
          h(
            "button.link",
            { type: "button", onclick: () => show(statement) },
            named(statement.operator, colourOf(statement.operator)),
          ),
      },
      figureColumn("Requested", (statement) => statement.trains_requested, number, total("trains_requested")),
      figureColumn("Granted", (statement) => statement.trains_scheduled, number, total("trains_scheduled")),
      figureColumn("Share granted", (statement) => statement.trains_scheduled / statement.trains_requested, percent),
      {
        title: "Share of charges",
        show: (statement) => bar(statement.total / total("total"), colourOf(statement.operator)),
      },
      figureColumn("Charges", (statement) => statement.total, money, total("total")),
    ],
    statements,
  );
}

export async function chargesTab(context) {
  const { me, round, query, keep } = context;
  const result = await chosenResult(context, "charges");
  const isOperator = me.role === "operator";
  if (!result) {
    return empty(
      "No charges yet",
      isOperator
        ? "Your results appear here once the manager has published the round."
        : "Charges appear once a clearing has succeeded.",
    );
  }
  const [statements, data, questions, notices] = await Promise.all([
    getAll(`${result.base}/charges`),
    result.drawing(),
    result.binding && breakEvensCard(context, result.trainLink),
    noticesCard(me, round),
  ]);
  const total = (field) => sum(statements, (statement) => statement[field]);
  const detail = h(".stack");
  const show = (statement) =>
    replace(
      detail,
      card(
        `Statement of ${statement.operator}`,
        [statement.approximate && badge("approximate", "warn"), button("Print", () => print(), "compact")],
        statementTable(statement, data, result.trainLink, keptSearch("Search the statement", context)),
      ),
      round.period && card(`${statement.operator}, month by month`, null, monthTable(statement)),
    );
  const choose = (statement) => (keep({ operator: statement.operator, find: null }), show(statement));
  if (statements.length) show(statements.find(({ operator }) => operator === query.get("operator")) ?? statements[0]);
  return page(
    null,
    null,
    result.warning,
    h(
      isOperator ? ".row" : ".row.screen-only",
      figures(
        [isOperator ? "You pay" : "Charges", money(total("total"), round.currency)],
        ["Trains granted", `${number(total("trains_scheduled"))} of ${number(total("trains_requested"))}`],
      ),
      h(
        ".row.push.apart.screen-only",
        downloads("Charges", `${result.base}/charges/download`, ["csv", "xlsx"]),
        timetableDownloads(result),
        result.picker,
      ),
    ),
    !statements.length &&
      card(
        null,
        null,
        empty("Nothing to pay", isOperator ? "You had no bid in this round." : "Nobody bid in this round."),
      ),
    !isOperator &&
      statements.length > 0 &&
      h(
        ".screen-only",
        card(
          "By operator",
          h("span.muted.small", "Choose an operator for its statement"),
          operatorTable(statements, choose),
        ),
      ),
    notices && h(".screen-only", notices),
    questions,
    detail,
  );
}
