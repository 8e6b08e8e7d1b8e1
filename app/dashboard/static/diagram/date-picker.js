// Choosing a date of a period, on a calendar that marks the dates that differ.

import { calendar } from "../ui/calendar.js";
import { dayText } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { dialog } from "../ui/forms.js";

// By the share of a date's trains that are not as on most such weekdays.
const SHADES = [
  { above: 0, mark: "differs", text: "A few" },
  { above: 0.03, mark: "differs-more", text: "Over 3%" },
  { above: 0.1, mark: "differs-much", text: "Over 10%" },
];

function lookOf({ trains, unusual, closures }) {
  const notes = [count(trains, "train"), unusual && `${unusual} not as usual`, closures && count(closures, "closure")];
  const marks = [SHADES.findLast(({ above }) => unusual > above * trains)?.mark, closures && "marked"];
  return { note: notes.filter(Boolean).join(", "), marks: marks.filter(Boolean).join(" ") };
}

function chooseDate(days, current, choose) {
  const survey = days.survey();
  const grid = calendar(days.dates, {
    start: current,
    look: (day) => ({ pressed: day === current, ...lookOf(survey[day]) }),
    pick: (day) => (shown.close(), choose(day)),
  });
  const sample = (marks, text) => h("span.named", h(`span.sample.${marks}`), text);
  const shown = dialog(
    { title: "Choose a date", label: "Back", style: "", broad: true },
    h(
      ".row.apart.muted.small",
      "Trains that differ from most such weekdays:",
      SHADES.map(({ mark, text }) => sample(mark, text)),
      sample("marked", "A closure"),
    ),
    grid.element,
  );
  grid.cells[current].focus();
}

/** `onChange(day)` hears of each choice, whether it is made here or through `choose` and `step`. */
export function datePicker(days, day, onChange) {
  const current = h("button", { type: "button", title: "Choose a date", onclick: () => chooseDate(days, day, choose) });
  const label = () => (current.textContent = dayText(days.dates[day]));
  function choose(chosen) {
    if (!days.dates[chosen]) return;
    day = chosen;
    label();
    onChange(day);
  }
  const step = (by) => choose(day + by);
  const stepper = (symbol, name, by) =>
    h("button", { type: "button", "aria-label": name, onclick: () => step(by) }, symbol);
  label();
  const element = h(
    ".row.joined",
    { role: "group", "aria-label": "Date" },
    stepper("‹", "The day before", -1),
    current,
    stepper("›", "The day after", 1),
  );
  return { element, choose, step };
}
