// The form for one train of a bid.

import { daysEditor } from "../ui/calendar.js";
import { h } from "../ui/dom.js";
import { checkbox, dialog, field, fields, input, numberInput } from "../ui/forms.js";
import { callsEditor } from "./calls-editor.js";
import { Journeys, TIME, shifted } from "./journeys.js";

// Times are rounded to the minute, so the speed that was typed cannot be worked out from them again.
const typedFigures = new WeakMap();

const fold = (title, open, ...content) => h("details", { open }, h("summary", title), h(".stack", content));

function waitingFields(train) {
  const minutes = (label, name, placeholder) => field(label, numberInput(name, { value: train[name], placeholder }));
  const atPass = minutes("Held at a pass (min)", "max_pass_hold_minutes", "No limit");
  const limit = atPass.querySelector("input");
  const onlyStops = checkbox("Stop only at my stops", {
    checked: train.max_pass_hold_minutes === 0,
    onchange: ({ target }) => (limit.value = target.checked ? 0 : ""),
  });
  limit.addEventListener("input", () => (onlyStops.control.checked = limit.valueAsNumber === 0));
  const limits = fields(
    minutes("May leave earlier by (min)", "max_early_minutes", "As it may shift"),
    minutes("May leave later by (min)", "max_late_minutes", "As it may shift"),
    minutes("Slower per section (min)", "max_slower_minutes", "No limit"),
    minutes("Held at a stop (min)", "max_hold_minutes", "No limit"),
    atPass,
  );
  const isUsed = [...limits.querySelectorAll("input")].some((control) => control.value);
  return [onlyStops, fold("Earlier or later, and where it may wait", isUsed, limits)];
}

/** `save(train)` may throw, which keeps the form open with the reason. */
export function editTrain({ network, period }, train = { calls: [] }, save) {
  const calls = callsEditor(network, train.calls, typedFigures.get(train));
  const days = period && daysEditor(period, train.days);
  const text = (label, name, value = train[name], properties = {}) =>
    field(label, input(name, { value, ...properties }));
  const figure = (label, name, value = train[name], properties = {}) =>
    field(label, numberInput(name, { value, ...properties }));
  async function submit({
    from,
    to,
    leaves,
    speed,
    dwell,
    every_minutes,
    until,
    after,
    turnaround_minutes,
    stays,
    ...values
  }) {
    const edited = {
      ...values,
      repeat: every_minutes || until ? { every_minutes, until } : undefined,
      after: after && { train: after, turnaround_minutes, stays: stays || undefined },
      days: days?.read(),
      calls: await calls.read(),
    };
    typedFigures.set(edited, { speed, dwell });
    return save(edited);
  }
  dialog(
    { title: train.id ? `Train ${train.id}` : "Add a train", label: "Save train", submit, broad: true },
    fields(
      text("Train number", "id", train.id, { required: true }),
      text("Service", "service"),
      figure(period ? "Fee for each day" : "Fee", "fee", train.fee, { required: true }),
      figure("Passengers", "passengers"),
      figure("May shift by (min)", "max_shift_minutes"),
      figure("Discount per minute shifted", "shift_penalty_per_minute"),
      figure("May take longer by (min)", "max_extra_minutes"),
      figure("Discount per extra minute", "extra_penalty_per_minute"),
    ),
    waitingFields(train),
    fold(
      "Series and links to other trains",
      Boolean(train.repeat || train.package || train.one_of || train.after),
      fields(
        figure("Repeat every (min)", "every_minutes", train.repeat?.every_minutes),
        text("Repeat until", "until", train.repeat?.until, TIME),
        text("Package (all or none)", "package"),
        text("One of (at most one)", "one_of"),
        text("After train", "after", train.after?.train ?? ""),
        figure("Turnaround (min)", "turnaround_minutes", train.after?.turnaround_minutes),
      ),
      checkbox("Stay on that train's station track", { name: "stays", checked: train.after?.stays }),
    ),
    fold(
      "Length, braking and starting",
      Boolean(train.length_m || train.braking_minutes || train.starting_minutes),
      fields(
        figure("Length (m)", "length_m"),
        figure("To brake at a pass (min)", "braking_minutes", train.braking_minutes, { placeholder: "The network's" }),
        figure("To start again (min)", "starting_minutes", train.starting_minutes, { placeholder: "The network's" }),
      ),
    ),
    days && [h("h3", "Days"), days.element],
    calls.element,
  );
}

const minutesField = (value) =>
  field("Minutes later", numberInput("minutes", { required: true, min: null, value }), "Below 0 is earlier.");

export function shiftTrain({ network }, train, save) {
  const submit = ({ minutes }) => save(shifted(new Journeys(network), train, minutes));
  dialog({ title: `Shift ${train.id}`, label: "Shift", submit }, fields(minutesField()));
}

export function duplicateTrain({ network }, train, save) {
  const unlinked = { ...train, after: undefined, calls: train.calls.map(({ connections, ...call }) => call) };
  const submit = ({ id, minutes }) => save({ ...shifted(new Journeys(network), unlinked, minutes), id });
  const isLinked = train.after || train.calls.some((call) => call.connections?.length);
  dialog(
    { title: `Duplicate ${train.id}`, label: "Duplicate", submit },
    fields(field("Train number", input("id", { required: true })), minutesField(60)),
    isLinked && h("p.muted", "The copy waits for no other train: give it its own connections and turnaround."),
  );
}
