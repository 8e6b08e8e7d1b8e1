// Making a round, and changing its name, dates, close and refund.

import { patch, post } from "../api.js";
import { reportHits } from "../network/closures.js";
import { checkbox, dialog, field, fields, input } from "../ui/forms.js";
import { bufferField, networkField, periodFields, periodOf, refundField, refundShareOf, termsFields } from "./terms-form.js";

const ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

function localTime(text) {
  const moment = new Date(text);
  return new Date(moment - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

const nameField = (value) => field("Name", input("name", { required: true, maxlength: 200, value }), null, "wide");
const timeField = (label, name, value, hint) =>
  field(label, input(name, { type: "datetime-local", value: value && localTime(value) }), hint);
const dateFields = ({ service_date: value, period } = {}) => [
  field("Service date", input("service_date", { type: "date", value }), "Dated rounds on a network share its track."),
  periodFields(period, "In place of a service date: up to 400 days."),
];
const breakEvenBox = (checked) =>
  checkbox(
    "Let operators ask for break-even fees, which can reveal a rival's fee. Once a bid is in, this can only be switched off.",
    {
      name: "break_even_for_operators",
      checked,
    },
  );

export function newRound(networks) {
  const terms = termsFields();
  async function submit(values) {
    const { service_date, opens_at, closes_at, break_even_for_operators } = values;
    const round = await post("/v1/rounds", {
      ...terms.read(values),
      service_date,
      period: periodOf(values),
      opens_at,
      closes_at,
      break_even_for_operators,
    });
    location.hash = `#/rounds/${round.id}`;
  }
  dialog(
    { title: "New round", label: "Create round", submit, broad: true, final: true },
    fields(
      nameField(),
      networkField(networks),
      dateFields(),
      timeField("Opens", "opens_at", null, `In ${ZONE} time. Blank opens it now.`),
      timeField("Closes", "closes_at", null, "It then clears by itself. Blank leaves both to you."),
    ),
    terms.element,
    breakEvenBox(false),
  );
}

export function changeRound(round, refresh) {
  const isBeforeClose = !round.closed_at;
  const closing = timeField("Closes", "closes_at", round.closes_at, `In ${ZONE} time.`);
  async function submit({ name, break_even_for_operators, service_date = null, closes_at = null, ...values }) {
    // An untouched time keeps its seconds, which the field does not show.
    const movesClose = closing.querySelector("input").value !== (round.closes_at ? localTime(round.closes_at) : "");
    const dates = isBeforeClose && {
      service_date,
      period: periodOf(values),
      return_refund_share: refundShareOf(values),
      buffer_minutes: values.buffer_minutes ?? 0,
      ...(movesClose && { closes_at }),
    };
    const changes = Object.entries({ name, break_even_for_operators, ...dates }).filter(
      ([term, value]) => JSON.stringify(value) !== JSON.stringify(round[term]),
    );
    reportHits(await patch(`/v1/rounds/${round.id}`, Object.fromEntries(changes)), refresh);
  }
  dialog(
    { title: "Change the round", label: "Save", submit },
    fields(
      nameField(round.name),
      isBeforeClose && [dateFields(round), closing, refundField(round.return_refund_share), bufferField(round.buffer_minutes)],
    ),
    breakEvenBox(round.break_even_for_operators),
  );
}
