// The part of the train form that holds its route, times and connections.

import { h, replace } from "../ui/dom.js";
import { fields, numberInput, optionalNumber, rowEditor, valuesOf } from "../ui/forms.js";
import { notice } from "../ui/parts.js";
import { lateSelect, stationNames, stationOptions } from "../ui/stations.js";
import { Journeys, TIME, journeyFields } from "./journeys.js";
import { timeLimitsEditor } from "./time-limits.js";

/** A name for each call that outlasts a change of times: its station, and which visit there it is. */
function visitsOf(calls) {
  const visits = new Map();
  return calls.map(({ station }) => `${visits.set(station, (visits.get(station) ?? 0) + 1).get(station)} ${station}`);
}

function placesOf(calls, nameOf) {
  const label = (visit, at) => nameOf(calls[at].station) + (parseInt(visit) > 1 ? ` (visit ${parseInt(visit)})` : "");
  return visitsOf(calls).map((visit, at) => [visit, label(visit, at)]);
}

function connectionsEditor(calls, nameOf, currentCalls) {
  const places = (among) => placesOf(among, nameOf).slice(0, -1);
  const known = places(calls);
  const editor = rowEditor(
    "connection",
    [
      ["Leaves", (link) => lateSelect(() => places(currentCalls()), link.place)],
      ["After the arrival of train", (link) => h("input", { required: true, value: link.train })],
      ["At least (min)", (link) => numberInput(null, { value: link.min_minutes })],
      ["At most (min)", (link) => numberInput(null, { value: link.max_minutes })],
    ],
    calls.flatMap((call, at) => (call.connections ?? []).map((link) => ({ ...link, place: known[at] }))),
  );
  function attach(edited) {
    const [visits, rows] = [visitsOf(edited), editor.rows()];
    const lost = rows.find(([visit]) => !visits.includes(visit));
    if (lost) throw new Error(`The connection from ${lost[1]} is at a station where this train does not call.`);
    return edited.map((call, at) => {
      const connections = rows
        .filter(([visit]) => visit === visits[at])
        .map(([, train, least, most]) => ({
          train,
          min_minutes: optionalNumber(least),
          max_minutes: optionalNumber(most),
        }));
      return connections.length ? { ...call, connections } : call;
    });
  }
  return { element: editor.element, attach };
}

/** `typed` are the speed and stops that the calls were drafted from, if known. */
export function callsEditor(network, calls, typed) {
  const [journeys, nameOf, stations] = [new Journeys(network), stationNames(network), stationOptions(network)];
  const editorOf = (items) =>
    rowEditor(
      "call",
      [
        ["Station", ({ station }) => lateSelect(() => stations, station && [station, nameOf(station)])],
        ["Arrival", (call) => h("input", { value: call.arrival, ...TIME })],
        ["Departure", (call) => h("input", { value: call.departure, ...TIME })],
        ["Stops", (call) => h("input", { type: "checkbox", checked: call.stop !== false })],
        ["Limit (± min)", (call) => numberInput(null, { value: call.max_deviation_minutes })],
        ["Hold (min)", (call) => numberInput(null, { value: call.max_hold_minutes })],
      ],
      items,
    );
  let editor = editorOf(calls);
  const current = () =>
    editor.rows().map(([station, arrival, departure, stop, limit, hold, { connections, ...unshown }]) => ({
      ...unshown,
      station,
      stop,
      arrival: arrival || undefined,
      departure: departure || undefined,
      max_deviation_minutes: optionalNumber(limit),
      max_hold_minutes: optionalNumber(hold),
    }));
  const [holder, outcome] = [h("div", editor.element), h(".outcome")];
  const helper = fields(journeyFields(network, calls.length ? { ...journeys.figuresOf(calls), ...typed } : {}));
  const connections = connectionsEditor(calls, nameOf, current);
  const timeLimits = timeLimitsEditor(calls, (among) => placesOf(among, nameOf), current);

  // Each keystroke starts again from the calls as they were, so that a half-typed figure costs nothing.
  let before = current();
  let applying = Promise.resolve(); // a way takes a moment to find, so changes take turns
  const applyInTurn = (figure) => (applying = applying.then(() => apply(figure)));

  /** A change of one figure keeps all else that was typed. Other ends, or no figure, draft the calls anew. */
  async function apply(figure) {
    const isValid = (control) => (figure ? control.checkValidity() : control.reportValidity());
    if (![...helper.querySelectorAll("input")].every(isValid)) return;
    const values = valuesOf(helper);
    const keepsRoute = ["leaves", "speed", "dwell"].includes(figure) && before.length > 1;
    try {
      const changes = { leaves: values.leaves, [figure]: values[figure] };
      editor = editorOf(keepsRoute ? journeys.retime(before, changes) : await journeys.draft(values));
      replace(holder, editor.element);
      replace(outcome);
    } catch (error) {
      replace(outcome, notice("bad", error.message));
    }
  }
  helper.addEventListener("focusin", () => applying.then(() => (before = current())));
  helper.addEventListener("input", ({ target }) => applyInTurn(target.name));
  holder.addEventListener("change", () => (helper.querySelector("[name=leaves]").value = current()[0].departure ?? ""));
  helper.append(h(".field", h("button", { type: "button", onclick: () => applyInTurn() }, "Fill in the calls")));

  async function read() {
    await applying;
    if (current().length < 2)
      throw new Error("A train needs at least two calls. Choose Fill in the calls, or add them one by one.");
    return connections.attach(timeLimits.attach(current()));
  }
  const hint = "If both trains run. Put them in one package to say that they divide or join.";
  return {
    read,
    element: [
      h("h3", "Route and times"),
      helper,
      outcome,
      holder,
      timeLimits.element,
      h("h3", "Connections"),
      h("p.muted.small", hint),
      connections.element,
    ],
  };
}
