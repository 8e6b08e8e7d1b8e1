// A sortable table that shows long lists a part at a time.

import { h, replace } from "./dom.js";
import { byName, number } from "./format.js";

const ROWS_AT_A_TIME = 100;

/**
 * A column is `{title, value, show, numeric, total}`. `value(row)` makes it sortable; `show(row)` draws the cell
 * when the value alone will not do.
 */
export function table(columns, rows) {
  columns = columns.filter(Boolean);
  const style = (column) => (column.numeric ? "number" : "");
  const cell = (column, row) => h(`td.${style(column)}`, (column.show ?? column.value)(row));
  const body = h("tbody");
  const footer = h("footer.row.muted.small");
  let [sorted, limit] = [rows, ROWS_AT_A_TIME];

  function draw() {
    replace(
      body,
      sorted.slice(0, limit).map((row) =>
        h(
          "tr",
          columns.map((column) => cell(column, row)),
        ),
      ),
    );
    footer.hidden = limit >= rows.length;
    position.textContent = `${number(limit)} of ${number(rows.length)}`;
  }

  function sortBy(column, heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = column.numeric ? (a, b) => (a ?? 0) - (b ?? 0) : (a, b) => byName(a ?? "", b ?? "");
    sorted = [...rows].sort((a, b) => sign * compare(column.value(a), column.value(b)));
    draw();
  }

  const headings = columns.map((column) => {
    const heading = h(`th.${style(column)}`, { scope: "col" });
    if (!column.value || rows.length < 2) return replace(heading, column.title ?? h("span.unseen", "Actions"));
    return replace(heading, h("button.link", { type: "button", onclick: () => sortBy(column, heading) }, column.title));
  });
  const position = h("span");
  const showMore = () => ((limit += 4 * ROWS_AT_A_TIME), draw());
  footer.append(position, h("button.compact", { type: "button", onclick: showMore }, "Show more"));
  const totals =
    columns.some((column) => column.total !== undefined) &&
    h(
      "tfoot",
      h(
        "tr",
        columns.map((column) => h(`td.${style(column)}`, column.total)),
      ),
    );
  draw();
  return h(".table", h(".scroll", h("table", h("thead", h("tr", headings)), body, totals)), footer);
}

/** A right-aligned column of figures. */
export function figureColumn(title, value, format = number, total = undefined) {
  return {
    title,
    value,
    numeric: true,
    show: (row) => format(value(row)),
    total: total === undefined ? total : format(total),
  };
}

export const actionColumn = (show) => ({ numeric: true, show: (row) => h(".row", show(row)) });
