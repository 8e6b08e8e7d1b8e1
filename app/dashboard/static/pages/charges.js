// Charges by operator, and each operator's statement. An operator is sent only its own.

import { get, getAll } from "../api.js";
import { CHARGE_ITEMS } from "../diagram/details.js";
import { colourScale, named } from "../ui/colours.js";
import { h } from "../ui/dom.js";
import { money, number, percent, sum } from "../ui/format.js";
import { select } from "../ui/forms.js";
import { badge, bar, card, empty, figures, load, notice, page } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { chosenClearing } from "./clearings.js";
import { downloads } from "./downloads.js";

function statementTable(statement, moved, trainLink) {
  const { trains } = statement;
  const items = Object.entries(CHARGE_ITEMS).filter(([item]) => trains.some((train) => train.charge_items?.[item]));
  const status = (train) => (!train.scheduled ? "rejected" : moved.has(train.id) ? "moved" : "granted");
  return table(
    [
      {
        title: "Train",
        value: (train) => train.id,
        show: (train) => h("a", { href: trainLink(train) }, train.id),
        total: "Total",
      },
      {
        title: "Outcome",
        value: status,
        show: (train) =>
          h(
            ".row",
            badge(status(train)),
            status(train) !== "granted" &&
              h("a.small", { href: trainLink(train), "aria-label": `Why was ${train.id} ${status(train)}?` }, "Why?"),
          ),
      },
      ...items.map(([item, title]) =>
        figureColumn(
          title,
          (train) => train.charge_items?.[item],
          money,
          sum(trains, (train) => train.charge_items?.[item]),
        ),
      ),
      figureColumn("Charge", (train) => train.charge, money, statement.total),
    ],
    trains,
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
  const { me, round, link, goTo } = context;
  const { chosen, options } = await chosenClearing(context);
  const isOperator = me.role === "operator";
  if (!chosen && round.status !== "published") {
    return empty(
      "No charges yet",
      isOperator
        ? "Your results appear here once the manager has published the round."
        : "Charges appear once a clearing has succeeded.",
    );
  }
  const binding = !chosen || chosen.published;
  const base = binding ? `/v1/rounds/${round.id}` : `/v1/clearings/${chosen.id}`;
  const statements = await getAll(`${base}/charges`);
  const total = (field) => sum(statements, (statement) => statement[field]);
  const detail = h("div");
  const show = (statement) =>
    load(detail, async () => {
      const { operator } = statement;
      const paths = binding ? await getAll(`${base}/timetable`, { operator }) : (await get(`${base}/result`)).trains;
      const moved = new Set(
        paths
          .filter((path) => path.operator === operator && (path.shift_minutes || path.extra_minutes))
          .map(({ id }) => id),
      );
      const trainLink = (train) =>
        link("diagram", { ...(chosen && { clearing: chosen.id }), operator, train: train.id });
      return card(
        `Statement of ${operator}`,
        statement.approximate && badge("approximate", "warn"),
        statementTable(statement, moved, trainLink),
      );
    });
  if (statements.length) show(statements[0]);
  return page(
    null,
    null,
    !binding && notice("warn", `Clearing ${chosen.id} is not published: these charges bind nobody.`),
    h(
      ".row",
      figures(
        [isOperator ? "You pay" : "Charges", money(total("total"), round.currency)],
        ["Trains granted", `${number(total("trains_scheduled"))} of ${number(total("trains_requested"))}`],
      ),
      h(
        ".row.push.apart",
        downloads("Charges", `${base}/charges/download`, ["csv", "xlsx"]),
        downloads("Timetable", `${base}${binding ? "/timetable" : ""}/download`, ["csv", "xlsx", "gtfs", "html"]),
        options.length > 1 &&
          select(
            { "aria-label": "Clearing", onchange: ({ target }) => goTo("charges", { clearing: target.value }) },
            options,
            chosen.id,
          ),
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
      card(
        "By operator",
        h("span.muted.small", "Choose an operator for its statement"),
        operatorTable(statements, show),
      ),
    detail,
  );
}
