// Charges by operator, and each operator's statement. An operator is sent only its own.

import { getAll } from "../api.js";
import { directionTable } from "../directing/directions.js";
import { colourScale, named } from "../ui/colours.js";
import { h, replace } from "../ui/dom.js";
import { money, number, percent, sum } from "../ui/format.js";
import { bar, card, empty, figures, page } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { breakEvensCard } from "./break-evens.js";
import { noticesCard } from "../bidding/notices.js";
import { grantedText, totalCounts } from "../clearing/counts.js";
import { chosenResult } from "../clearing/chosen-clearing.js";
import { downloads } from "../actions/downloads.js";
import { rangeText, statementCards } from "./statement.js";
import { timetableDownloads } from "../clearing/timetable.js";

function operatorTable(statements, show) {
  const colourOf = colourScale(statements.map((statement) => statement.operator));
  const total = (field) => sum(statements, (statement) => statement[field]);
  const counts = totalCounts(statements);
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
      figureColumn("Requested", (statement) => statement.train_counts.requested, number, counts.requested),
      figureColumn("Granted", (statement) => statement.train_counts.scheduled, number, counts.scheduled),
      counts.in_part > 0 &&
        figureColumn("On only some days", (statement) => statement.train_counts.in_part, number, counts.in_part),
      figureColumn("Share granted", ({ train_counts: own }) => own.scheduled / own.requested, percent),
      {
        title: "Share of charges",
        show: (statement) => bar(statement.total / total("total"), colourOf(statement.operator)),
      },
      statements.some(({ charge_range: range }) => range) && {
        title: "Proven range",
        numeric: true,
        show: ({ charge_range: range }) => range && rangeText(range),
      },
      total("refunded") > 0 && figureColumn("Refunded", (statement) => -statement.refunded, money, -total("refunded")),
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
  const [statements, data, questions, notices, directions] = await Promise.all([
    getAll(`${result.base}/charges`),
    result.drawing(),
    result.binding && (!isOperator || round.break_even_for_operators) && breakEvensCard(context, result.trainLink),
    noticesCard(me, round),
    isOperator ? result.directions() : [],
  ]);
  const total = (field) => sum(statements, (statement) => statement[field]);
  const detail = h(".stack");
  const show = (statement) => replace(detail, statementCards(context, statement, data, result));
  function choose(statement) {
    keep({ operator: statement.operator, find: null });
    show(statement).querySelector("h2").scrollIntoView({ block: "center" });
  }
  if (statements.length) show(statements.find(({ operator }) => operator === query.get("operator")) ?? statements[0]);
  return page(
    null,
    null,
    result.warning,
    h(
      isOperator ? ".row" : ".row.screen-only",
      figures(
        [isOperator ? "You pay" : "Charges", money(total("total"), round.currency)],
        ["Trains granted", grantedText(totalCounts(statements))],
      ),
      h(
        ".row.push.apart.screen-only",
        downloads("Charges", `${result.base}/charges/download`, ["csv", "xlsx"]),
        round.period && downloads("By month", `${result.base}/charges/download`, ["csv", "xlsx"], { by: "month" }),
        timetableDownloads(result, round),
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
    directions.length > 0 && card("Directed by the manager", null, directionTable(directions, round, result.trainLink)),
    questions,
    detail,
  );
}
