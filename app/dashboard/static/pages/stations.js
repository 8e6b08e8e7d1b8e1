// A station's tracks over one day, with each turning train joined to its next working.

import { get } from "../api.js";
import { chosenResult } from "../clearing/chosen-clearing.js";
import { colourScale, named } from "../ui/colours.js";
import { h, svg } from "../ui/dom.js";
import { clock, count, parseClock } from "../ui/format.js";
import { input, select } from "../ui/forms.js";
import { card, empty, page } from "../ui/parts.js";
import { stationOptions } from "../ui/stations.js";

/**
 * @typedef {{track: number, start: string, end: string, operator: string, train: string, arrival: ?string,
 *   departure: ?string, leaves_as: ?string, turns_from: ?number}} Stay
 */

const [ROW, TOP, BAR, LETTER] = [46, 26, 12, 6.5]; // pixels
const A_SECOND = 8 / 60;

/** @param {Stay} stay */
const nameOf = ({ train, leaves_as: next }) => (next ? `${train} → ${next}` : train);

/** @param {Stay} stay */
const titleOf = (stay) =>
  [
    `${nameOf(stay)} (${stay.operator})`,
    stay.arrival && `arrives ${stay.arrival}`,
    stay.departure && `leaves ${stay.departure}`,
    `on the track from ${stay.start} to ${stay.end}`,
  ]
    .filter(Boolean)
    .join(", ");

/**
 * @param {Stay[]} stays In order of their start.
 * @param {number} rows
 * @param {(operator: string) => string} colourOf
 */
function chart(stays, rows, colourOf) {
  const first = Math.floor(parseClock(stays[0].start) / 1800) * 1800;
  const last = stays.reduce((latest, { end }) => Math.max(latest, parseClock(end)), first) + 1800;
  const x = (/** @type {string} */ time) => 20 + (parseClock(time) - first) * A_SECOND;
  const y = (/** @type {number} */ track) => TOP + track * ROW - BAR - 4;
  const [width, height] = [20 + (last - first) * A_SECOND, TOP + rows * ROW + 4];
  const ticks = Array.from({ length: Math.ceil((last - first) / 900) }, (_, at) => {
    const left = 20 + 900 * at * A_SECOND;
    return [
      svg("line", { class: "tick", x1: left, x2: left, y1: TOP - 6, y2: height }),
      svg("text", { x: left, y: 14, "text-anchor": "middle" }, clock(first + 900 * at)),
    ];
  });
  const labelled = new Map(); // by track, where its last label ends
  const bars = stays.map((stay) => {
    const [left, name] = [x(stay.start), nameOf(stay)];
    const hasRoom = left >= (labelled.get(stay.track) ?? 0);
    if (hasRoom) labelled.set(stay.track, left + LETTER * (name.length + 1));
    const shape = { x: left, y: y(stay.track), width: Math.max(3, x(stay.end) - left), height: BAR };
    return svg(
      "g",
      { class: "stay" },
      svg("title", {}, titleOf(stay)),
      svg("rect", { ...shape, fill: colourOf(stay.operator) }),
      hasRoom && svg("text", { x: left, y: y(stay.track) - 4 }, name),
    );
  });
  const joins = stays.map(({ turns_from: place, start, track, operator }) => {
    if (place === null) return null;
    const from = { x1: x(stays[place].end), y1: y(stays[place].track) + BAR / 2 };
    return svg("line", { class: "turn", ...from, x2: x(start), y2: y(track) + BAR / 2, stroke: colourOf(operator) });
  });
  const tracks = Array.from({ length: rows }, (_, at) => svg("text", { x: 0, y: y(at + 1) + BAR - 2 }, `Track ${at + 1}`));
  const label = `${count(stays.length, "stay")} on ${count(rows, "track")}`;
  return h(
    ".station-chart",
    svg("svg", { width: 56, height, "aria-hidden": "true" }, tracks),
    h("div", { tabindex: 0 }, svg("svg", { width, height, role: "img", "aria-label": label }, ticks, joins, bars)),
  );
}

/** @param {any} context */
export async function stationsTab(context) {
  const { round, query, goTo } = context;
  const result = await chosenResult(context, "stations");
  if (!result) return empty("No timetable yet", "Each station's tracks appear once there is a timetable.");
  const network = await get(`/v1/networks/${round.network_id}`);
  /** @type {{id: string, tracks?: number, standing_minutes?: number}[]} */
  const all = network.stations;
  const usual = all.find((one) => one.tracks && one.standing_minutes) ?? all.find((one) => one.tracks) ?? all[0];
  const station = query.get("station") ?? usual.id;
  /** @type {{stays: Stay[], tracks: ?number, date: ?string}} */
  const { stays, tracks, date } = await get(`${result.base}/station-use`, { station, date: query.get("date") });
  /** @param {{target: HTMLInputElement}} event */
  const onchange = ({ target }) =>
    target.checkValidity() && goTo("stations", { ...Object.fromEntries(query), [target.name]: target.value });
  const operators = [...new Set(stays.map(({ operator }) => operator))];
  const colourOf = colourScale(operators);
  const rows = stays.reduce((most, { track }) => Math.max(most, track), tracks ?? 1);
  const dates = round.period && { type: "date", min: round.period.start, max: round.period.end, value: date };
  return page(
    null,
    null,
    result.warning,
    h(
      ".row.outcome",
      result.picker,
      select({ name: "station", "aria-label": "Station", onchange }, stationOptions(network), station),
      dates && input("date", { ...dates, "aria-label": "Date", onchange }),
    ),
    card(
      tracks ? count(tracks, "track") : "No limit on tracks",
      operators.map((name) => named(name, colourOf(name))),
      stays.length ? chart(stays, rows, colourOf) : empty("No train comes here"),
      h(
        "p.muted.small",
        "A bar is a train on a track, with its standing. A dashed line joins a train to its next working, unless that " +
          "stays on the track. The timetable names no platforms: this is one way in which the trains fit.",
      ),
    ),
  );
}
