// Choosing a date of a period, on a calendar that marks the dates that differ.

import { calendar } from "../ui/calendar.js";
import { dayText } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { dialog } from "../ui/forms.js";

const MANY = 0.1; // of a date's trains

function lookOf({ trains, unusual, closures }) {
  const notes = [count(trains, "train"), unusual && `${unusual} not as usual`, closures && count(closures, "closure")];
  const marks = [unusual && (unusual > MANY * trains ? "differs-much" : "differs"), closures && "marked"];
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
      sample("differs", "Other trains than on most such weekdays"),
      sample("differs-much", "More than a tenth of them"),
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
