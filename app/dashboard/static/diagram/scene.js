// What is to be drawn: the diagram's data laid along one line and filtered.

import { DAY } from "../ui/format.js";
import { timesOf } from "./details.js";
import { spanOn, trace } from "./lines.js";

const REQUEST_STYLES = { requested: "requested", moved: "wish", rejected: "rejected" };

/** Everything that lies on the line on a day, before filters. Runs of the days around it have an `offset`. */
export function layOut(data, line, days, day) {
  const today = data.trains.filter((train) => days.runs(train, day));
  const horizon = today.reduce((last, train) => Math.max(last, timesOf(train).at(-1)), DAY);
  const paths = [];
  const weights = new Map(line.route.map((station) => [station, 0]));
  const weigh = (station, weight) => weights.has(station) && weights.set(station, weights.get(station) + weight);
  for (const train of data.trains) {
    const add = (times, style) => {
      if (!style || !times) return;
      for (const offset of days.offsetsOf(train, day, { start: times[0], end: times.at(-1) }, horizon)) {
        const path = trace(line, train.route, offset ? times.map((time) => time + offset) : times);
        if (path) paths.push(Object.assign(path, { train, style, offset }));
      }
    };
    add(train.requested, REQUEST_STYLES[train.status]);
    add(train.granted, train.status === "sold" ? "sold" : "granted");
    train.route.forEach((station) => weigh(station, 1));
    train.passes?.forEach((call) => weigh(train.route[call], -1));
    [train.route[0], train.route.at(-1)].forEach((station) => weigh(station, 4));
  }
  const onLine = (items) =>
    items.flatMap((item) => {
      const span = spanOn(line, item);
      const moved = (offset) => ({ ...item, start: item.start + offset, end: item.end + offset, span, source: item });
      return span ? days.offsetsOf(item, day, item, horizon).map(moved) : [];
    });
  // Where labels would collide, the ends and then the busier stations win.
  const weightOf = ({ station }, index) => (index % (line.stops.length - 1) ? weights.get(station) : 1e9);
  const stops = line.stops
    .map((stop, index) => ({ ...stop, name: data.stations[stop.station].name, weight: weightOf(stop, index) }))
    .sort((a, b) => b.weight - a.weight);
  const closures = onLine(data.closures);
  // Runs of other days, sold ones among them, widen the view only as far as they reach into this day's hours.
  const inHours = paths
    .map(({ start, end, offset }) => ({ start: Math.max(start, 0), end: offset ? Math.min(end, horizon) : end }))
    .filter(({ start, end }) => start <= end);
  return { line, stops, today, paths, closures, conflicts: onLine(data.conflicts), ...timeSpan(inHours, closures) };
}

/** From the first train to the last, and on over the closures near them: a long one must not squeeze the trains. */
function timeSpan(paths, closures) {
  const spanOf = (items) => ({
    start: items.reduce((first, item) => Math.min(first, item.start), Infinity),
    end: items.reduce((last, item) => Math.max(last, item.end), -Infinity),
  });
  if (!paths.length) return closures.length ? spanOf(closures) : { start: 0, end: DAY };
  const trains = spanOf(paths);
  const near = closures
    .map(({ start, end }) => ({
      start: Math.max(start, trains.start - DAY / 2),
      end: Math.min(end, trains.end + DAY / 2),
    }))
    .filter(({ start, end }) => start <= end);
  return spanOf([trains, ...near]);
}

export function matches(train, filters) {
  return !filters.hiddenOperators.has(train.operator) && (!filters.service || train.service === filters.service);
}

export function applyFilters(layout, data, filters) {
  const wanted = layout.paths.filter(
    (path) => matches(path.train, filters) && (!filters.direction || path[filters.direction]),
  );
  const trains = new Set(wanted.map((path) => path.train));
  const involved = (conflict) => conflict.trains.some((index) => trains.has(data.trains[index]));
  return {
    ...layout,
    allPaths: layout.paths,
    paths: wanted.filter((path) => !filters.hiddenLayers.has(path.style)),
    closures: filters.hiddenLayers.has("closure") ? [] : layout.closures,
    conflicts: filters.hiddenLayers.has("conflict") ? [] : layout.conflicts.filter(involved),
  };
}
