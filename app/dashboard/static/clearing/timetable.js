// A timetable in words: all its trains, or the departures from one station.

import { withQuery } from "../api.js";
import { Days } from "../diagram/days.js";
import { datePicker } from "../diagram/date-picker.js";
import { timesOf } from "../diagram/details.js";
import { colourScale, named } from "../ui/colours.js";
import { dayText } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { byName, clock } from "../ui/format.js";
import { select } from "../ui/forms.js";
import { button, card, empty, load, page } from "../ui/parts.js";
import { keptSearch, table } from "../ui/table.js";
import { chosenResult } from "./chosen-clearing.js";
import { downloads } from "../actions/downloads.js";

/** Where and when a train of the diagram's data runs, as columns for rows from which `trainOf` gives that train. */
export function journeyColumns(data, days, trainOf = (train) => train) {
  const column = (title, text) => ({ title, value: (row) => trainOf(row) && text(trainOf(row)) });
  return [
    column("From", (train) => data.stations[train.route[0]].name),
    column("Departs", (train) => clock(timesOf(train)[0])),
    column("To", (train) => data.stations[train.route.at(-1)].name),
    column("Arrives", (train) => clock(timesOf(train).at(-1))),
    days.dates && { ...column("Days", (train) => days.textOf(train)), prose: true },
  ];
}

export async function timetableTab(context) {
  const { round, query, keep } = context;
  const result = await chosenResult(context, "timetable");
  if (!result) return empty("No timetable yet", "It appears once there is a result that you may see.");
  const data = await result.drawing();
  const days = new Days(data);
  const trains = data.trains
    .filter((train) => train.granted && train.status !== "sold")
    .sort((a, b) => a.granted[0] - b.granted[0]);
  const colourOf = colourScale(data.trains.filter(({ status }) => status !== "sold").map((train) => train.operator));
  const nameOf = (station) => data.stations[station].name;
  let day = days.dayOf(query.get("date"));

  const isOwn = (row) => (row.round ?? round).id === round.id;
  const linkTo = ({ train, date = days.dates?.[day], ...row }) =>
    isOwn(row)
      ? result.trainLink(train, date)
      : withQuery(`#/rounds/${row.round.id}/diagram`, { operator: train.operator, train: train.id, date });
  const trainColumns = [
    {
      title: "Train",
      value: ({ train }) => train.id,
      show: (row) => h("a", { href: linkTo(row) }, row.train.id),
    },
    {
      title: "Operator",
      value: ({ train }) => train.operator,
      show: ({ train }) => named(train.operator, colourOf(train.operator)),
    },
    { title: "Service", value: ({ train }) => train.service },
  ];
  const departureTable = (rows, search) =>
    table(
      [
        { title: "Departs", value: ({ departs }) => clock(departs) },
        { title: "To", value: ({ to }) => to },
        ...trainColumns,
        { title: "From", value: ({ from }) => from },
        { title: "Arrives here", value: ({ arrives }) => clock(arrives) },
        !rows.every(isOwn) && { title: "Sold in", value: (row) => row.round.name },
      ],
      rows,
      search,
    );
  const body = h("div");
  function show() {
    const station = data.stations.findIndex(({ id }) => id === stations.value);
    const search = keptSearch("Search the trains", context);
    const title = station < 0 ? "Trains" : `Departures from ${nameOf(station)}`;
    const list =
      station < 0
        ? table(
            [...trainColumns, ...journeyColumns(data, days, ({ train }) => train)],
            trains.filter((train) => days.runs(train, day)).map((train) => ({ train })),
            search,
          )
        : load(h("div"), async () => departureTable(await result.departures(stations.value, days.dates?.[day]), search));
    replace(body, card(days.dates ? `${title} on ${dayText(days.dates[day])}` : title, null, list));
  }
  const stations = select(
    { "aria-label": "Station", onchange: () => (keep({ station: stations.value }), show()) },
    [
      ["", "All trains"],
      ...data.stations.map(({ id, name }) => [id, `Departures from ${name}`]).sort((a, b) => byName(a[1], b[1])),
    ],
    query.get("station"),
  );
  const picker = days.dates && datePicker(days, day, (chosen) => (keep({ date: days.dates[(day = chosen)] }), show()));
  show();
  return page(
    null,
    null,
    result.warning,
    h(
      ".row.screen-only",
      result.picker,
      picker?.element,
      stations,
      h(
        ".row.push.apart",
        timetableDownloads(result, context.round),
        downloads(
          "As a matrix",
          downloadPath(result),
          ["csv", "xlsx", "html"],
          () => ({ layout: "matrix", date: days.dates?.[day] }),
          { html: "To print" },
        ),
        button("Print this list", () => print(), "compact"),
      ),
    ),
    body,
  );
}

const downloadPath = ({ base, binding }) => `${base}${binding ? "/timetable" : ""}/download`;

export const timetableDownloads = (result, round) =>
  downloads("Timetable", downloadPath(result), ["csv", "xlsx", "gtfs", "html"], { timezone: round.railway_timezone });
