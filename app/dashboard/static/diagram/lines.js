// A line is the chain of stations drawn down the side. This places one, and lays trains along it.

export const sectionKey = (from, to) => `${from}>${to}`;

/** For each station, a map from its neighbours to the section that leads there. */
export function neighboursOf({ stations, sections }) {
  const neighbours = stations.map(() => new Map());
  for (const section of sections) {
    neighbours[section.from].set(section.to, section);
    neighbours[section.to].set(section.from, section);
  }
  return neighbours;
}

/** A measured network with its stations by `index`. Each of the `sections` has the document's own as its `source`. */
export function graphOf({ stations, sections: sources, lengths }) {
  const index = new Map(stations.map((station, at) => [station.id, at]));
  const sections = sources.map((source, at) => {
    const [from, to] = [index.get(source.from), index.get(source.to)];
    const isMeasured = (source.length_km ?? Math.abs(stations[from].km - stations[to].km)) >= 0;
    return { from, to, source, tracks: source.tracks ?? 2, km: lengths[at], isMeasured };
  });
  return { index, sections, neighbours: neighboursOf({ stations, sections }) };
}

/** The shortest chain of stations between two, or null when there is none. */
export function shortestRoute(neighbours, from, to) {
  const reached = new Map([[from, { km: 0 }]]);
  const frontier = new Set([from]);
  while (frontier.size) {
    const here = [...frontier].reduce((a, b) => (reached.get(b).km < reached.get(a).km ? b : a));
    if (here === to) break;
    frontier.delete(here);
    for (const [next, section] of neighbours[here]) {
      const km = reached.get(here).km + section.km;
      if (km >= (reached.get(next)?.km ?? Infinity)) continue;
      reached.set(next, { km, previous: here });
      frontier.add(next);
    }
  }
  if (!reached.has(to)) return null;
  const route = [];
  for (let station = to; station !== undefined; station = reached.get(station).previous) route.push(station);
  return route.reverse();
}

/** A route up to where it first runs over a section again: a reversal's way back lies on the same line. */
export function lineAlong(route) {
  const used = new Set();
  for (let call = 1; call < route.length; call++) {
    if (used.has(sectionKey(route[call - 1], route[call]))) return route.slice(0, call);
    used.add(sectionKey(route[call - 1], route[call])).add(sectionKey(route[call], route[call - 1]));
  }
  return route;
}

/** Each stop's distance along the line, and where each section starts and ends. A ring has one station at both ends. */
export function placeLine(route, neighbours) {
  const stops = [{ station: route[0], km: 0 }];
  const spans = new Map();
  for (const station of route.slice(1)) {
    const last = stops.at(-1);
    const section = neighbours[last.station].get(station);
    const km = last.km + section.km;
    stops.push({ station, km, tracksBefore: section.tracks });
    spans.set(sectionKey(last.station, station), [last.km, km]).set(sectionKey(station, last.station), [km, last.km]);
  }
  return { route, stops, spans, length: stops.at(-1).km };
}

/** Where a section, or a station given as both its ends, lies on a line. */
export function spanOn(line, { from, to }) {
  const stop = from === to && line.stops.find(({ station }) => station === from);
  return stop ? [stop.km, stop.km] : line.spans.get(sectionKey(from, to));
}

/**
 * A train's path on a line: `pieces` of `[time, km, time, km, ...]`, one for each time that it joins the line.
 * `times` are its events: departure, arrival, departure, ..., arrival. Null when it never runs on the line.
 */
export function trace(line, route, times) {
  if (!times) return null;
  const path = { times, pieces: [], down: false, up: false, low: Infinity, high: -Infinity };
  let piece = null;
  for (let run = 0; run < route.length - 1; run++) {
    const span = line.spans.get(sectionKey(route[run], route[run + 1]));
    if (!span) {
      piece?.push(times[2 * run], piece.at(-1)); // it stands at the junction until it leaves
      piece = null;
      continue;
    }
    if (piece?.at(-1) !== span[0]) path.pieces.push((piece = run ? [times[2 * run - 1], span[0]] : []));
    if (piece.at(-2) !== times[2 * run]) piece.push(times[2 * run], span[0]);
    piece.push(times[2 * run + 1], span[1]);
    [path.low, path.high] = [Math.min(path.low, ...span), Math.max(path.high, ...span)];
    if (span[0] !== span[1]) path[span[1] > span[0] ? "down" : "up"] = true;
  }
  if (!path.pieces.length) return null;
  return Object.assign(path, { start: path.pieces[0][0], end: path.pieces.at(-1).at(-2) });
}
