// A sortable table that shows long lists a part at a time, and prints them whole.

import { h, replace } from "./dom.js";
import { byName, number } from "./format.js";

const ROWS_AT_A_TIME = 100;

for (const type of ["beforeprint", "afterprint"]) {
  addEventListener(type, () =>
    document.querySelectorAll(".table").forEach((one) => one.dispatchEvent(new Event(type))),
  );
}

/**
 * A column is `{title, value, show, numeric, prose, total}`. `value(row)` makes it sortable and searchable; `show(row)` draws
 * the cell when the value alone will not do. `search` labels a search box, which starts with the text `sought` and
 * tells `onSearch` of each change. `atFirst` is the number of rows before Show more.
 */
export function table(columns, rows, { search, sought, onSearch, atFirst = ROWS_AT_A_TIME } = {}) {
  columns = columns.filter(Boolean);
  const style = (column) => (column.numeric ? "number" : column.prose ? "prose" : "");
  // On a phone, a table that is mostly words, or very wide, gives each row a few lines.
  const folds = columns.length > 4 || columns.filter(({ numeric, title }) => !numeric || !title).length > 2;
  const cell = (column, row) =>
    h(`td.${style(column)}`, { "data-title": column.title }, (column.show ?? column.value)(row));
  const box = h("input", { type: "search", placeholder: search, "aria-label": search, value: sought });
  const [body, position] = [h("tbody"), h("span", { role: "status" })];
  const more = h("button.compact", { type: "button" }, "Show more");
  const footer = h("footer.row.muted.small", position, more);
  let [sorted, limit] = [rows, atFirst];

  function found() {
    const terms = box.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (!terms.length) return sorted;
    return sorted.filter((row) => {
      const text = columns
        .map((column) => column.value?.(row))
        .join(" ")
        .toLowerCase();
      return terms.every((term) => text.includes(term));
    });
  }

  function draw(most = limit) {
    const matching = found();
    const shown = matching.slice(0, most);
    body.replaceChildren();
    for (const row of shown)
      body.append(
        h(
          "tr",
          columns.map((column) => cell(column, row)),
        ),
      );
    footer.hidden = shown.length === rows.length;
    more.hidden = shown.length === matching.length;
    if (totals) totals.hidden = matching.length < rows.length;
    position.textContent = `${number(shown.length)} of ${number(more.hidden ? rows.length : matching.length)}`;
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
  const totals =
    columns.some((column) => column.total !== undefined) &&
    h(
      "tfoot",
      h(
        "tr",
        columns.map((column) => h(`td.${style(column)}`, { "data-title": column.title }, column.total)),
      ),
    );
  more.addEventListener("click", () => draw((limit += 4 * ROWS_AT_A_TIME)));
  box.addEventListener("input", () => (draw(), onSearch?.(box.value)));
  draw();
  return h(
    folds ? ".table.folds" : ".table",
    { onbeforeprint: () => draw(Infinity), onafterprint: () => draw() },
    search && rows.length > 1 && h("header.row", box),
    h(".scroll", h("table", h("thead", h("tr", headings)), body, totals)),
    footer,
  );
}

/** A search for `table` whose text is kept in the page's address. */
export const keptSearch = (search, { query, keep }) => ({
  search,
  sought: query.get("find"),
  onSearch: (find) => keep({ find }),
});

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
