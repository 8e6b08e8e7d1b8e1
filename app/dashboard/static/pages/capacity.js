// How full each section is, hour by hour, and where demand went unmet.

import { get } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { clock, count, percent } from "../ui/format.js";
import { select } from "../ui/forms.js";
import { button, card, empty, page } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { chosenClearing } from "./clearings.js";
import { freePathSearch } from "./free-paths.js";

const ROWS_AT_A_TIME = 200;
const HOURS_AT_A_TIME = 36;
// One hue from light to dark, so that the order survives any colour blindness.
const SHADES = ["#eff5fb", "#d3e4f4", "#a8cbe8", "#74add6", "#2f74b3", "#14508f", "#08306b"];
const shadeOf = (use) => Math.min(SHADES.length - 1, Math.floor(use * SHADES.length));
const shaded = (use) => ({ background: SHADES[shadeOf(use)], color: shadeOf(use) > 3 ? "#fff" : "" });

function cell(hour, label) {
  if (!hour) return h("td");
  const title =
    `${label}, ${clock(hour.hour * 3600)}: ${percent(hour.use)} used by ${count(hour.trains, "train")}` +
    (hour.blocked ? `; ${count(hour.blocked, "rejected train")} obstructed here` : "");
  return h(hour.blocked ? "td.unmet" : "td", { title, style: shaded(hour.use) }, Math.round(100 * hour.use));
}

function heatMap(sections, labelOf) {
  const used = [...new Set(sections.flatMap((section) => section.hours.map(({ hour }) => hour)))].sort((a, b) => a - b);
  if (!used.length) return empty("No train runs");
  const element = h(".stack");
  function draw(first, rows) {
    const hours = Array.from(
      { length: Math.min(HOURS_AT_A_TIME, used.at(-1) - first + 1) },
      (_, index) => first + index,
    );
    const row = (section) =>
      h(
        "tr",
        h("th.clip", { scope: "row", title: labelOf(section) }, labelOf(section)),
        hours.map((hour) =>
          cell(
            section.hours.find((entry) => entry.hour === hour),
            labelOf(section),
          ),
        ),
      );
    replace(
      element,
      h(
        ".table",
        h(
          ".scroll",
          h(
            "table.heat",
            h(
              "thead",
              h(
                "tr",
                h("th", "Hour"),
                hours.map((hour) => h("th", { scope: "col" }, String(hour).padStart(2, "0"))),
              ),
            ),
            h("tbody", sections.slice(0, rows).map(row)),
          ),
        ),
      ),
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

/** 6, 7, 8, 17 as `06:00–09:00, 17:00–18:00`. */
function spells(hours) {
  const starts = hours.filter((hour) => !hours.includes(hour - 1));
  const ends = hours.filter((hour) => !hours.includes(hour + 1));
  return starts.map((start, index) => `${clock(start * 3600)}–${clock((ends[index] + 1) * 3600)}`).join(", ");
}

export async function capacityTab(context) {
  const { round, goTo } = context;
  const { chosen, options } = await chosenClearing(context);
  if (!chosen && round.status !== "published")
    return empty("No timetable yet", "The use of each section appears once there is a timetable.");
  const [capacity, network] = await Promise.all([
    get(chosen ? `/v1/clearings/${chosen.id}/capacity` : `/v1/rounds/${round.id}/capacity`),
    get(`/v1/networks/${round.network_id}`),
  ]);
  const names = new Map(network.stations.map((station) => [station.id, station.name ?? station.id]));
  const endsOf = ({ from, to }) => JSON.stringify([from, to]);
  const single = new Set(capacity.sections.filter(({ tracks }) => tracks === 1).map(endsOf));
  const labelOf = (section) =>
    `${names.get(section.from)} ${single.has(endsOf(section)) ? "↔" : "→"} ${names.get(section.to)}`;
  // Each direction is read down the page in the order that its trains run.
  const forward = new Set(network.sections.map(endsOf));
  const sections = [
    ...capacity.sections.filter((s) => forward.has(endsOf(s))),
    ...capacity.sections.filter((s) => !forward.has(endsOf(s))).reverse(),
  ];
  const key = h(
    ".row.muted.small",
    "0%",
    h(
      "span.ramp",
      SHADES.map((background) => h("span", { style: { background } })),
    ),
    "100%",
    h("span.ramp.unmet", h("span")),
    "A rejected train was obstructed here",
  );
  const picker =
    options.length > 1 &&
    select(
      { "aria-label": "Clearing", onchange: () => goTo("capacity", { clearing: picker.value }) },
      options,
      chosen.id,
    );
  return page(
    null,
    null,
    card("Use of each section (%)", [key, picker], heatMap(sections, labelOf)),
    card(
      "Where demand went unmet",
      null,
      capacity.unmet_demand.length
        ? table(
            [
              { title: "Section", value: labelOf },
              figureColumn("Rejected trains obstructed here", (section) => section.blocked),
              figureColumn("Rejected trains that asked for it", (section) => section.unmet),
              { title: "When", show: (section) => spells(section.hours) },
            ],
            capacity.unmet_demand,
          )
        : empty("Every train was granted"),
    ),
    round.status === "published" && (!chosen || chosen.published) && freePathSearch(round, network),
  );
}
