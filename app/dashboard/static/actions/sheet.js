// A table as it was read, each cell coloured by its role. Choosing a cell lets its user say what it holds.

import { h, replace } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { dialog, field, fields, input, select } from "../ui/forms.js";
import { button } from "../ui/parts.js";

/**
 * @typedef {[row: number, column: number, text: string, role: string]} Cell
 * @typedef {{name: string, cells: Cell[], in_doubt: [row: number, column: number, text: string][], more: number}} Sheet
 * @typedef {{is_matrix: boolean, sheets: Sheet[]}} View
 * @typedef {{mark: string[], role: string[]}} Answers As an upload's fields take them.
 */

/** @type {Record<string, string>} */
const ROLES = {
  station: "Station",
  train: "Train",
  time: "Time",
  sign: "Pass or no call",
  days: "Days",
  value: "Fee or other term",
  repeat: "Repeats",
  label: "Label",
  note: "Not used",
  ignored: "Passed over",
  unexplained: "Not understood",
};
const SHARED = { train: "Train numbers", station: "Stations", days: "Running days", fee: "Fees", service: "Services" };
const OF_A_MATRIX = { times: "Times", ...SHARED, operator: "Operators", km: "Distances in km" };
const OF_A_LIST = { ...SHARED, arrival: "Arrivals", departure: "Departures", operator: "Operators" };
const MEANINGS = { pass: "The train passes", "other line": "It takes another line", "no train": "This is no train" };
const ROWS_AT_ONCE = 60;

/** @type {(column: number) => string} */
const lettersOf = (column) =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** @returns {Answers} */
export const noAnswers = () => ({ mark: [], role: [] });

/**
 * `changed` is called once `answers` have been changed, to read the file again.
 * @param {View} view
 * @param {Answers} answers
 * @param {() => unknown} changed
 */
export function sheetView(view, answers, changed) {
  const sheets = view.sheets.filter(({ cells }) => cells.length);
  if (!sheets.length) return null;
  const doubtsIn = (/** @type {Sheet} */ { cells }) => cells.filter((cell) => cell[3] === "unexplained");
  const doubts = sheets.flatMap(doubtsIn).length;
  const shown = h(".stack");
  /** @param {Sheet} sheet */
  function show(sheet) {
    const prefix = view.sheets.length > 1 ? `${sheet.name}!` : "";
    const used = new Set(sheet.cells.map((cell) => cell[3]));
    const key = Object.entries(ROLES).map(([role, label]) => used.has(role) && h(`span.as-${role}`, label));
    const grid = gridOf(sheet, doubtsIn(sheet)[0], ([row, column, text, role]) => {
      const asked = sheet.in_doubt.find((cell) => cell[0] === row && cell[1] === column);
      correct([row, column, asked?.[2] ?? text, role], prefix, view.is_matrix, answers, changed);
    });
    const more = sheet.more > 0 && h("p.muted.small", `${count(sheet.more, "more cell")} not shown.`);
    replace(shown, h(".row.sheet-key", key), grid, more);
  }
  const first = sheets.find((sheet) => doubtsIn(sheet).length) ?? sheets[0];
  const choice = select(
    { "aria-label": "Sheet", onchange: () => show(sheets[choice.selectedIndex]) },
    sheets.map((sheet) => [sheet.name, sheet.name + (doubtsIn(sheet).length ? " (not understood)" : "")]),
    first.name,
  );
  show(first);
  return h(
    "details.stack",
    { open: view.is_matrix || doubts > 0 || answers.mark.length + answers.role.length > 0 },
    h("summary", "The sheet as it was read", doubts > 0 && `: ${count(doubts, "cell")} not understood`),
    h(".row", sheets.length > 1 && choice, h("span.muted.small", "Choose a cell to correct what it holds.")),
    shown,
    answerList(answers, changed),
  );
}

/**
 * It starts just above the cell `inView`, and shows more rows on request.
 * @param {Sheet} sheet
 * @param {Cell | undefined} inView
 * @param {(cell: Cell) => void} choose
 */
function gridOf({ cells }, inView, choose) {
  const rows = [...Map.groupBy(cells, ([row]) => row)];
  const focus = rows.findIndex(([row]) => row === inView?.[0]);
  let [start, end] = focus < ROWS_AT_ONCE ? [0, ROWS_AT_ONCE] : [focus - 20, focus - 20 + ROWS_AT_ONCE];
  const element = h(".sheet", { tabindex: 0, role: "region", "aria-label": "The sheet" });
  /** @param {Cell | undefined} cell */
  function box(cell) {
    if (!cell) return h("td");
    const [row, column, text, role] = cell;
    const title = `${lettersOf(column)}${row}: ${ROLES[role]}`;
    const control = h("button", { type: "button", title, onclick: () => choose(cell) }, text);
    control.tabIndex = role === "unexplained" || cell === cells[0] ? 0 : -1;
    return h(`td.as-${role}`, control);
  }
  function draw() {
    const part = rows.slice(start, end);
    const columns = [...new Set(part.flatMap(([, own]) => own.map((cell) => cell[1])))].sort((a, b) => a - b);
    const lines = part.map(([row, own]) => {
      const at = new Map(own.map((cell) => [cell[1], cell]));
      return h("tr", h("th", row), columns.map((column) => box(at.get(column))));
    });
    replace(
      element,
      start > 0 && button("Earlier rows", () => ((start = Math.max(0, start - ROWS_AT_ONCE)), draw()), "link"),
      h("table", h("thead", h("tr", h("th"), columns.map((column) => h("th", lettersOf(column))))), h("tbody", lines)),
      end < rows.length && button("More rows", () => ((end += ROWS_AT_ONCE), draw()), "link"),
    );
  }
  draw();
  element.addEventListener("keydown", moveFocus);
  requestAnimationFrame(() => {
    const doubt = element.querySelector(".as-unexplained");
    if (doubt) element.scrollTo(doubt.offsetLeft - element.clientWidth / 2, doubt.offsetTop - element.clientHeight / 2);
  });
  return element;
}

/** @param {KeyboardEvent} event */
function moveFocus(event) {
  const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
  const from = /** @type {HTMLElement} */ (event.target).closest("td");
  const table = from?.closest("table");
  if (!step || !from || !table) return;
  event.preventDefault();
  let [row, column] = [/** @type {HTMLTableRowElement} */ (from.parentElement).rowIndex, from.cellIndex];
  let next;
  do next = table.rows[(row += step[0])]?.cells[(column += step[1])];
  while (next && !next.querySelector("button"));
  next?.querySelector("button")?.focus();
}

/**
 * @param {Cell} cell
 * @param {string} prefix Names its sheet.
 * @param {boolean} isMatrix
 * @param {Answers} answers
 * @param {() => unknown} changed
 */
function correct([row, column, text, role], prefix, isMatrix, answers, changed) {
  const letters = lettersOf(column);
  const asRead = ["", "As it was read"];
  const holds = (/** @type {string} */ name, /** @type {object} */ roles) =>
    select({ name }, [asRead, ...Object.entries(roles), ["ignore", "Nothing: pass it over"]]);
  const words = input("words", { placeholder: "Mon-Fri, 6:04 or every 20 minutes", required: true, disabled: true });
  const typed = Object.assign(field("It means", words, null, "wide"), { hidden: true });
  const meaning = select({ name: "meaning", onchange: () => (typed.hidden = words.disabled = meaning.value !== "words") }, [
    asRead,
    ["words", "Days, a time or an interval…"],
    ...Object.entries(isMatrix ? MEANINGS : {}),
    ["ignore", "Nothing, wherever it stands"],
    ["cell", "Nothing, in this cell"],
  ]);
  /** @param {Record<string, string>} values */
  function submit({ meaning: means, words: said, row: ofRow, column: ofColumn }) {
    /** @type {(list: string[], subject: string, answer: string | undefined) => void} */
    const say = (list, subject, answer) => {
      const earlier = list.findIndex((one) => one.slice(0, one.lastIndexOf("=")) === subject);
      if (answer) list.splice(earlier < 0 ? list.length : earlier, 1, `${subject}=${answer}`);
    };
    if (means === "cell") say(answers.role, `${prefix}${letters}${row}`, "ignore");
    else say(answers.mark, text, said ?? means);
    say(answers.role, `${prefix}${row}`, ofRow);
    say(answers.role, `${prefix}${letters}`, ofColumn);
    changed();
  }
  dialog(
    { title: `Cell ${letters}${row}`, label: "Read again", submit },
    h("p", h("strong", text), ` – ${ROLES[role].toLowerCase()}`),
    fields(
      field("This text says", meaning, null, "wide"),
      typed,
      field(`Row ${row} holds`, holds("row", isMatrix ? OF_A_MATRIX : {})),
      field(`Column ${letters} holds`, holds("column", isMatrix ? OF_A_MATRIX : OF_A_LIST)),
    ),
  );
}

/**
 * @param {Answers} answers
 * @param {() => unknown} changed
 */
export function answerList(answers, changed) {
  const items = Object.values(answers).flatMap((list) =>
    list.map((answer, at) =>
      h("li", h("code", answer), " ", button("Take back", () => (list.splice(at, 1), changed()), "link")),
    ),
  );
  return items.length > 0 && h("div", h("strong.small", "Your corrections"), h("ul", items));
}
