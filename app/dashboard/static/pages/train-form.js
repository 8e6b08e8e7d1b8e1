// The form for one train of a bid.

import { neighboursOf, shortestRoute } from "../diagram/lines.js";
import { h, replace } from "../ui/dom.js";
import { clock, parseClock } from "../ui/format.js";
import { dialog, field, fields, input, numberInput, rowEditor, select, valuesOf } from "../ui/forms.js";
import { notice } from "../ui/parts.js";

const ASSUMED_KM = 10;
const TIME = { pattern: "\\s*\\d{1,3}:[0-5]\\d(:[0-5]\\d)?\\s*", title: "H:MM or H:MM:SS" };

/** Calls along the shortest way at an even speed, as a start for the operator to correct. */
export function draftCalls({ stations, sections }, { from, to, leaves, speed, dwell }) {
  const index = new Map(stations.map((station, at) => [station.id, at]));
  const kmOf = (id) => stations[index.get(id)].km;
  const lengthOf = (section) => section.length_km ?? (Math.abs(kmOf(section.from) - kmOf(section.to)) || ASSUMED_KM);
  const neighbours = neighboursOf({
    stations,
    sections: sections.map((section) => ({
      from: index.get(section.from),
      to: index.get(section.to),
      km: lengthOf(section),
    })),
  });
  const route = shortestRoute(neighbours, index.get(from), index.get(to));
  if (!route || route.length < 2) throw new Error("Choose two different stations that a line joins.");
  let time = parseClock(leaves);
  return route.map((station, call) => {
    const [first, last] = [call === 0, call === route.length - 1];
    if (!first) time += 60 * Math.max(1, Math.round((60 * neighbours[route[call - 1]].get(station).km) / speed));
    const arrival = first ? undefined : clock(time);
    if (!first) time += 60 * dwell;
    return {
      station: stations[station].id,
      arrival,
      departure: last ? undefined : clock(time),
      stop: first || last || dwell > 0,
    };
  });
}

const stationOptions = (network) => network.stations.map(({ id, name }) => [id, name ?? id]);

/** The fields whose values `draftCalls` takes. */
export function journeyFields(network, calls = []) {
  const stations = stationOptions(network);
  return [
    field("From", select({ name: "from" }, stations, calls[0]?.station)),
    field("To", select({ name: "to" }, stations, calls.at(-1)?.station ?? stations.at(-1)?.[0])),
    field("Leaves at", input("leaves", { required: true, value: calls[0]?.departure ?? "08:00", ...TIME })),
    field("Speed (km/h)", numberInput("speed", { required: true, min: 1, value: 100 })),
    field("Stops for (min)", numberInput("dwell", { required: true, value: 1 })),
  ];
}

function callsEditor(network, calls) {
  const stations = stationOptions(network);
  const editorOf = (items) =>
    rowEditor(
      "call",
      [
        ["Station", (call) => select({}, stations, call.station)],
        ["Arrival", (call) => h("input", { value: call.arrival, ...TIME })],
        ["Departure", (call) => h("input", { value: call.departure, ...TIME })],
        ["Stops", (call) => h("input", { type: "checkbox", checked: call.stop !== false })],
        ["Limit (± min)", (call) => numberInput(null, { value: call.max_deviation_minutes })],
      ],
      items,
    );
  let editor = editorOf(calls);
  const [holder, outcome] = [h("div", editor.element), h(".outcome")];
  const helper = fields(journeyFields(network, calls));
  function fill() {
    if (![...helper.querySelectorAll("input")].every((control) => control.reportValidity())) return;
    try {
      editor = editorOf(draftCalls(network, valuesOf(helper)));
      replace(holder, editor.element);
      replace(outcome);
    } catch (error) {
      replace(outcome, notice("bad", error.message));
    }
  }
  helper.append(
    h(".field", h("span.small", "\u00a0"), h("button", { type: "button", onclick: fill }, "Fill in the calls")),
  );
  const read = () =>
    editor.rows().map(([station, arrival, departure, stop, limit]) => ({
      station,
      stop,
      arrival: arrival || undefined,
      departure: departure || undefined,
      max_deviation_minutes: limit ? Number(limit) : undefined,
    }));
  return { element: [h("h3", "Route and times"), helper, outcome, holder], read };
}

/** `save(train)` may throw, which keeps the form open with the reason. */
export function editTrain(network, train = { calls: [] }, save) {
  const calls = callsEditor(network, train.calls);
  const text = (label, name, value = train[name], properties = {}) =>
    field(label, input(name, { value, ...properties }));
  const figure = (label, name, value = train[name], properties = {}) =>
    field(label, numberInput(name, { value, ...properties }));
  function submit({ from, to, leaves, speed, dwell, every_minutes, until, after, turnaround_minutes, ...values }) {
    if (calls.read().length < 2)
      throw new Error("A train needs at least two calls. Choose Fill in the calls, or add them one by one.");
    return save({
      ...values,
      repeat: every_minutes || until ? { every_minutes, until } : undefined,
      after: after && { train: after, turnaround_minutes },
      calls: calls.read(),
    });
  }
  dialog(
    { title: train.id ? `Train ${train.id}` : "Add a train", label: "Save train", submit, broad: true },
    fields(
      text("Train number", "id", train.id, { required: true }),
      text("Service", "service"),
      figure("Fee", "fee", train.fee, { required: true }),
      figure("Passengers", "passengers"),
      figure("May shift by (min)", "max_shift_minutes"),
      figure("Discount per minute shifted", "shift_penalty_per_minute"),
      figure("May take longer by (min)", "max_extra_minutes"),
      figure("Discount per extra minute", "extra_penalty_per_minute"),
    ),
    h(
      "details",
      h("summary", "Series and links to other trains"),
      fields(
        figure("Repeat every (min)", "every_minutes", train.repeat?.every_minutes),
        text("Repeat until", "until", train.repeat?.until, TIME),
        text("Package (all or none)", "package"),
        text("One of (at most one)", "one_of"),
        text("After train", "after", train.after?.train ?? ""),
        figure("Turnaround (min)", "turnaround_minutes", train.after?.turnaround_minutes),
      ),
    ),
    calls.element,
  );
}
