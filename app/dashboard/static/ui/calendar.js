// A period's dates month by month: to show running days, to set them, and to choose a date.

import {
  WEEKDAYS,
  WEEKDAY_NAMES,
  datesOf,
  dayText,
  daysIn,
  monthText,
  patternOf,
  patternText,
  weekdayOf,
} from "./days.js";
import { h } from "./dom.js";
import { count } from "./format.js";
import { checkbox, field, fields, input } from "./forms.js";

const KEY_STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7, PageUp: -28, PageDown: 28 };

/**
 * `look(day)` gives `{pressed, isOut, marks, note}` for the date at that index, and `pick(day)` hears of a click. The calendar
 * is one stop for Tab, at day `start`, and arrows move within it.
 */
export function calendar(dates, { look, pick, start = 0 }) {
  const cells = dates.map((date, day) =>
    h(
      "button",
      {
        type: "button",
        tabindex: day === start ? 0 : -1,
        "aria-label": dayText(date),
        style: { gridColumn: weekdayOf(date) + 1 },
        onclick: () => pick?.(day),
      },
      Number(date.slice(8)),
    ),
  );
  const months = [...new Set(dates.map((date) => date.slice(0, 7)))].map((month) =>
    h(
      ".month",
      h("strong", monthText(month)),
      WEEKDAY_NAMES.map((name) => h("span.muted", { "aria-hidden": "true" }, name[0])),
      cells.filter((_, day) => dates[day].startsWith(month)),
    ),
  );
  function onkeydown(event) {
    const next = cells[cells.indexOf(event.target) + KEY_STEPS[event.key]];
    if (!next) return;
    event.preventDefault();
    for (const cell of cells) cell.tabIndex = cell === next ? 0 : -1;
    next.focus();
  }
  function repaint() {
    cells.forEach((cell, day) => {
      const { pressed, isOut, marks = "", note = "" } = look(day);
      Object.assign(cell, {
        ariaPressed: String(pressed),
        ariaDisabled: isOut ? "true" : null,
        className: marks,
        title: note,
      });
    });
  }
  repaint();
  return { element: h(".calendar", { role: "group", "aria-label": "Calendar", onkeydown }, months), repaint, cells };
}

const summaryOf = (pattern, dates) => `${patternText(pattern, dates)} (${count(daysIn(pattern), "day")})`;

/** Running days in words, which unfold into their calendar. */
export function runningDays(pattern, dates, pick) {
  const look = (day) => ({ pressed: pattern[day] === "1" });
  const element = h("details", h("summary", summaryOf(pattern, dates)));
  element.addEventListener("toggle", () => element.append(calendar(dates, { look, pick }).element), { once: true });
  return element;
}

/** A choice among the `offered` dates: none at first, then all, a range or one by one. */
export function datesChooser(period, offered, changed) {
  const [dates, open] = [datesOf(period), new Set(offered)];
  let chosen = new Set();
  const choose = (some) => ((chosen = new Set(some)), grid.repaint(), changed());
  const grid = calendar(dates, {
    look: (day) => ({ pressed: chosen.has(dates[day]), isOut: !open.has(dates[day]) }),
    pick: (day) => choose([...open].filter((date) => chosen.has(date) !== (date === dates[day]))),
  });
  const inRange = (date) => date >= (from.value || date) && date <= (until.value || date);
  const [from, until] = [0, 1].map(() =>
    input(null, { type: "date", oninput: () => choose([...open].filter(inRange)) }),
  );
  const preset = (label, some) => h("button", { type: "button", onclick: () => choose(some) }, label);
  const presets = h(".row.last", preset("All", open), preset("None", []));
  return {
    element: [fields(field("First day", from), field("Last day", until), presets), grid.element],
    read: () => [...chosen],
  };
}

/** Weekdays, a first and a last day, and a calendar in which a click adds or drops one date. `read()` gives `days`. */
export function daysEditor(period, days) {
  const dates = datesOf(period);
  const boxes = WEEKDAYS.map((weekday, at) =>
    checkbox(WEEKDAY_NAMES[at], { checked: days?.weekdays?.includes(weekday) ?? true }),
  );
  const [from, until] = [days?.from, days?.until].map((value) => input(null, { type: "date", value }));
  const [also, except] = [new Set(days?.also), new Set(days?.except)];
  const summary = h("p", { role: "status" });
  let pattern;

  function rule() {
    const weekdays = WEEKDAYS.filter((_, at) => boxes[at].control.checked);
    return {
      weekdays: weekdays.length < 7 ? weekdays : undefined,
      from: from.value || undefined,
      until: until.value || undefined,
    };
  }
  function read() {
    const listed = (set) => (set.size ? [...set].sort() : undefined);
    const whole = { ...rule(), also: listed(also), except: listed(except) };
    return Object.values(whole).some(Boolean) ? whole : undefined;
  }
  function pick(day) {
    const [date, runs] = [dates[day], pattern[day] === "1"];
    also.delete(date);
    except.delete(date);
    if ((patternOf(rule(), [date]) === "1") === runs) (runs ? except : also).add(date);
    element.dispatchEvent(new Event("input", { bubbles: true }));
  }
  function update() {
    pattern = patternOf(read(), dates);
    summary.textContent = summaryOf(pattern, dates);
  }
  update();
  const look = (day) => ({
    pressed: pattern[day] === "1",
    marks: also.has(dates[day]) || except.has(dates[day]) ? "marked" : "",
  });
  const grid = calendar(dates, { look, pick });
  const element = h(
    ".stack",
    { oninput: () => (update(), grid.repaint()) },
    h(".row.apart", { role: "group", "aria-label": "Weekdays" }, boxes),
    fields(field("First day", from), field("Last day", until)),
    summary,
    h("details", h("summary", "Add or drop single dates"), grid.element),
  );
  return { element, read };
}
