// A figure for each section and hour, as shades. Each cell leads to its place on the diagram.

import { dayText } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { clock } from "../ui/format.js";
import { button, empty } from "../ui/parts.js";

const ROWS_AT_A_TIME = 200;
const HOURS_AT_A_TIME = 36;
// One hue from light to dark, so that the order survives any colour blindness.
const SHADES = ["#eff5fb", "#d3e4f4", "#a8cbe8", "#74add6", "#2f74b3", "#14508f", "#08306b"];
const shadeOf = (share) => Math.min(SHADES.length - 1, Math.floor(share * SHADES.length));
const shaded = (share) => ({ background: SHADES[shadeOf(share)], color: shadeOf(share) > 3 ? "#fff" : "" });

export const endsOf = ({ from, to }) => JSON.stringify([from, to]);
export const hourText = ({ hour, date }) =>
  `${clock(hour * 3600)}–${clock((hour + 1) * 3600)}${date ? `, ${dayText(date)}` : ""}`;

export const ramp = () =>
  h(
    "span.ramp",
    SHADES.map((background) => h("span", { style: { background } })),
  );

/** A section has `hours`, each with its `hour`. `look(hour)` gives its cell's `{share, text, title, flagged}`. */
export function heatMap(sections, { labelOf, look, linkTo }) {
  const used = [...new Set(sections.flatMap((section) => section.hours.map(({ hour }) => hour)))].sort((a, b) => a - b);
  if (!used.length) return empty("No train runs");
  function cell(section, hour) {
    const entry = section.hours.find((other) => other.hour === hour);
    if (!entry) return h("td");
    const { share, text, title, flagged } = look(entry);
    const link = h("a", { href: linkTo(section, entry), tabindex: -1, title: `${labelOf(section)}, ${title}` }, text);
    return h(flagged ? "td.unmet" : "td", { style: shaded(share) }, link);
  }
  const element = h(".stack");
  function draw(first, rows) {
    const hours = Array.from({ length: Math.min(HOURS_AT_A_TIME, used.at(-1) - first + 1) }, (_, at) => first + at);
    const heading = (hour) => h("th", { scope: "col" }, String(hour).padStart(2, "0"));
    const row = (section) =>
      h(
        "tr",
        h("th.clip", { scope: "row", title: labelOf(section) }, labelOf(section)),
        hours.map((hour) => cell(section, hour)),
      );
    const grid = h(
      "table.heat",
      { style: { minWidth: `${160 + 26 * hours.length}px` } },
      h("thead", h("tr", h("th", "Hour"), hours.map(heading))),
      h("tbody", sections.slice(0, rows).map(row)),
    );
    replace(
      element,
      h(".table.heat-map", h(".scroll", { tabindex: 0 }, grid)),
      h(
        ".row.outcome",
        first > used[0] && button("Earlier hours", () => draw(first - HOURS_AT_A_TIME, rows), "compact"),
        hours.at(-1) < used.at(-1) && button("Later hours", () => draw(first + HOURS_AT_A_TIME, rows), "compact"),
        rows < sections.length && button("More sections", () => draw(first, rows + ROWS_AT_A_TIME), "compact"),
      ),
    );
  }
  draw(used[0], ROWS_AT_A_TIME);
  return element;
}
