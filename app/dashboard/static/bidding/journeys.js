// A train's calls: drafted from a few figures, timed anew, and moved.

import { shortestWay } from "../actions/ways.js";
import { graphOf } from "../diagram/lines.js";
import { DAY, clock, parseClock, sum } from "../ui/format.js";
import { field, input, numberInput, select } from "../ui/forms.js";
import { stationOptions } from "../ui/stations.js";

const ASSUMED_KM = 10; // between calls that no section joins
export const TIME = { pattern: "\\s*\\d{1,3}:[0-5]\\d(:[0-5]\\d)?\\s*", title: "H:MM or H:MM:SS" };
export const TIME_LIMITS = ["earliest_arrival", "latest_arrival", "earliest_departure", "latest_departure"];

export class Journeys {
  constructor(network) {
    Object.assign(this, graphOf(network), { network });
    const ways = network.sections.flatMap(({ from, to, speed_kmh }) => [`${from}\n${to}`, `${to}\n${from}`].map((way) => [way, speed_kmh]));
    this.lineSpeeds = new Map(ways);
  }

  /** In whole minutes, and no quicker than the line allows. */
  #runBetween(here, there, speed) {
    const km = this.#kmBetween(here, there);
    const least = Math.ceil((60 * km) / (this.lineSpeeds.get(`${here.station}\n${there.station}`) ?? Infinity));
    return 60 * Math.max(1, least, Math.round((60 * km) / speed));
  }

  #kmBetween(here, there) {
    return this.neighbours[this.index.get(here.station)]?.get(this.index.get(there.station))?.km ?? ASSUMED_KM;
  }

  /** Calls along the shortest way at an even speed, as a start for the operator to correct. */
  async draft({ from, to, leaves, speed, dwell }) {
    if (from === to) throw new Error("Choose two different stations.");
    return this.retime(
      (await shortestWay(this.network, from, to)).map((station) => ({ station })),
      { leaves, speed, dwell },
    );
  }

  /** The same route with another start, speed or time at its stops. What is not given stays as it was. */
  retime(calls, { leaves, speed, dwell }) {
    const spans = spansOf(calls);
    const hasStops = calls.slice(1, -1).some((call) => call.stop !== false);
    let time = parseClock(leaves ?? calls[0].departure);
    return calls.map((call, at) => {
      if (at === 0) return { ...call, departure: clock(time) };
      time += speed ? this.#runBetween(calls[at - 1], call, speed) : spans[at].run;
      const arrival = clock(time);
      if (at === calls.length - 1) return { ...call, arrival };
      const stop = dwell === undefined ? call.stop !== false : dwell > 0 && (call.stop !== false || !hasStops);
      time += dwell === undefined ? spans[at].stand : stop * 60 * dwell;
      return { ...call, stop, arrival, departure: clock(time) };
    });
  }

  /** The figures that come nearest to these calls. */
  figuresOf(calls) {
    const spans = spansOf(calls).slice(1);
    const km = sum([...spans.keys()], (at) => this.#kmBetween(calls[at], calls[at + 1]));
    const stands = spans
      .slice(0, -1)
      .filter((_, at) => calls[at + 1].stop !== false)
      .map(({ stand }) => stand / 60);
    const speed = Math.round((3600 * km) / (sum(spans, ({ run }) => run) || Infinity)) || undefined;
    const dwell = stands.sort((a, b) => a - b)[Math.floor(stands.length / 2)] ?? 0;
    return { from: calls[0].station, to: calls.at(-1).station, leaves: calls[0].departure, speed, dwell };
  }
}

/** The seconds of the run to each call, and of the stand there. A time far before the last one is the next day's. */
function spansOf(calls) {
  function between(earlier, later) {
    const seconds = earlier && later ? parseClock(later) - parseClock(earlier) : 0;
    return seconds < -DAY / 2 ? (seconds % DAY) + DAY : seconds;
  }
  return calls.map(({ arrival, departure }, at) => ({
    run: between(calls[at - 1]?.departure ?? calls[at - 1]?.arrival, arrival ?? departure),
    stand: between(arrival, departure),
  }));
}

/** The train, and the whole of its series, so many minutes later. */
export function shifted(journeys, train, minutes) {
  const later = (time) => clock(parseClock(time) + 60 * minutes);
  if (parseClock(train.calls[0].departure) + 60 * minutes < 0) throw new Error("It would leave before 00:00.");
  const movedLimits = (call) =>
    TIME_LIMITS.filter((name) => call[name]).map((name) => [name, clock(Math.max(0, parseClock(call[name]) + 60 * minutes))]);
  const calls = train.calls.map((call) => ({ ...call, ...Object.fromEntries(movedLimits(call)) }));
  return {
    ...train,
    repeat: train.repeat && { ...train.repeat, until: later(train.repeat.until) },
    calls: journeys.retime(calls, { leaves: later(train.calls[0].departure) }),
  };
}

/** The fields whose values `Journeys.draft` takes. */
export function journeyFields(network, { from, to, leaves = "08:00", speed = 100, dwell = 1 } = {}) {
  const stations = stationOptions(network);
  return [
    field("From", select({ name: "from" }, stations, from)),
    field("To", select({ name: "to" }, stations, to ?? stations.at(-1)?.[0])),
    field("Leaves at", input("leaves", { required: true, value: leaves, ...TIME })),
    field("Speed (km/h)", numberInput("speed", { required: true, min: 1, value: speed })),
    field("Stops for (min)", numberInput("dwell", { required: true, value: dwell })),
  ];
}
