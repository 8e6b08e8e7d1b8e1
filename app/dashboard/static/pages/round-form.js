// Making a round, and changing its name and times.

import { patch, post } from "../api.js";
import { checkbox, dialog, field, fields, input } from "../ui/forms.js";
import { networkField, termsFields } from "./terms-form.js";

const ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

function localTime(text) {
  const moment = new Date(text);
  return new Date(moment - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

const nameField = (value) => field("Name", input("name", { required: true, maxlength: 200, value }), null, "wide");
const timeField = (label, name, value, hint) =>
  field(label, input(name, { type: "datetime-local", value: value && localTime(value) }), hint);
const breakEvenBox = (checked) =>
  checkbox("Let operators ask for break-even fees, which can reveal a rival's fee", {
    name: "break_even_for_operators",
    checked,
  });

export function newRound(networks) {
  const terms = termsFields();
  async function submit(values) {
    const { service_date, opens_at, closes_at, break_even_for_operators } = values;
    const round = await post("/v1/rounds", {
      ...terms.read(values),
      service_date,
      opens_at,
      closes_at,
      break_even_for_operators,
    });
    location.hash = `#/rounds/${round.id}`;
  }
  dialog(
    { title: "New round", label: "Create round", submit, broad: true },
    fields(
      nameField(),
      networkField(networks),
      field("Service date", input("service_date", { type: "date" }), "Dated rounds on a network share its track."),
      timeField("Opens", "opens_at", null, `In ${ZONE} time. Blank opens it now.`),
      timeField("Closes", "closes_at", null, "It then clears by itself. Blank leaves both to you."),
    ),
    terms.element,
    breakEvenBox(false),
  );
}

export function changeRound(round, refresh) {
  async function submit({ closes_at = null, ...values }) {
    // An untouched time keeps its seconds, which the field does not show.
    const unchanged =
      !closing || closing.querySelector("input").value === (round.closes_at ? localTime(round.closes_at) : "");
    await patch(`/v1/rounds/${round.id}`, unchanged ? values : { ...values, closes_at });
    refresh();
  }
  const closing =
    ["scheduled", "open"].includes(round.status) &&
    timeField("Closes", "closes_at", round.closes_at, `In ${ZONE} time.`);
  dialog(
    { title: "Change the round", label: "Save", submit },
    fields(nameField(round.name), closing),
    breakEvenBox(round.break_even_for_operators),
  );
}
