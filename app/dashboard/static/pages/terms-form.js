// The fields that a round and a schedule share: the mechanism, and how it is cleared.

import { versionName } from "../network/versions.js";
import { h } from "../ui/dom.js";
import { checkbox, field, fields, input, numberInput, rowEditor, select } from "../ui/forms.js";

export const PRICINGS = { pay_as_bid: "Pay as bid", tariff: "Fixed tariff", vcg: "VCG" };
export const OBJECTIVES = { revenue: "Most revenue", trains: "Most trains", priority: "Highest priority" };
export const PRIORITY_BASES = { train: "Each train", train_km: "Train-km", passenger_km: "Passenger-km" };
const ENGINES = { auto: "Auto (recommended)", search: "Search", milp: "MILP", qarlp: "QARLP" };

export const mechanismText = ({ pricing = "pay_as_bid", objective = "revenue" } = {}) =>
  `${PRICINGS[pricing]}, ${OBJECTIVES[objective].toLowerCase()}`;

export const networkField = (networks, chosen) =>
  field(
    "Network",
    select(
      { name: "network_id" },
      networks
        .filter((network) => !network.retired_at || network.id === chosen)
        .sort((a, b) => a.railway_id - b.railway_id || b.version - a.version)
        .map((network) => [network.id, versionName(network)]),
      chosen,
    ),
    null,
    "wide",
  );

export const periodFields = (period, hint) => [
  field("Period from", input("period_start", { type: "date", value: period?.start }), hint),
  field("Period until", input("period_end", { type: "date", value: period?.end })),
];

export function periodOf({ period_start: start, period_end: end }) {
  if (!start !== !end) throw new Error("A period needs its first and its last date.");
  return start ? { start, end } : null;
}

export const refundField = (share = 0) =>
  field(
    "Refund on a return (%)",
    numberInput("refund_percent", {
      max: 100,
      value: Number((100 * share).toFixed(6)),
      "data-field": "return_refund_share",
    }),
    "For a path that is given back.",
  );
export const refundShareOf = ({ refund_percent: percent = 0 }) => Number((percent / 100).toFixed(8));

export const bufferField = (minutes) =>
  field("Buffer (min)", numberInput("buffer_minutes", { value: minutes || null }), "Added to every headway.");

export const solveFields = ({ engine, time_limit_seconds: limit = 10 } = {}) => [
  field("Engine", select({ name: "engine" }, Object.entries(ENGINES), engine)),
  field("Time limit (seconds)", numberInput("time_limit_seconds", { value: limit, min: 0.1, required: true })),
];

/** Filled in from the `stored` terms, if any. `read(values)` gives them as the API takes them. */
export function termsFields(stored = {}) {
  const { tariff = {}, priority = {}, pricing, objective } = stored.mechanism ?? {};
  const listed = Object.keys({ ...tariff.services, ...priority.services }).map((name) => {
    const { per_train: train, per_km: km } = tariff.services[name] ?? {};
    return [name, train, km, priority.services[name]];
  });
  const steps = [...new Set([60, 30, 15, 10, 6, 1, stored.step_seconds ?? 60])];
  const gap = typeof stored.max_gap === "number" ? Number((100 * stored.max_gap).toFixed(6)) : null;
  const rate = (title, at) => [title, (row) => numberInput(null, { value: row[at + 1] })];
  const columns = [
    ["Service", (row) => h("input", { required: true, value: row[0] })],
    ...["Tariff per train", "Tariff per km", "Priority weight"].map(rate),
  ];
  const services = rowEditor("service", columns, listed);
  const element = [
    fields(
      field("Pricing", select({ name: "pricing" }, Object.entries(PRICINGS), pricing)),
      field("Objective", select({ name: "objective" }, Object.entries(OBJECTIVES), objective)),
      field(
        "Currency",
        input("currency", { pattern: "[A-Za-z]{3}", placeholder: "EUR", title: "Three letters", value: stored.currency }),
      ),
      refundField(stored.return_refund_share),
    ),
    h(
      "details",
      h("summary", "Tariffs and priorities"),
      h(
        ".stack",
        fields(
          field("Tariff per train", numberInput("per_train", { value: tariff.per_train }), "Under pay as bid, a reserve price."),
          field("Tariff per km", numberInput("per_km", { value: tariff.per_km })),
          field("Priority counts", select({ name: "basis" }, Object.entries(PRIORITY_BASES), priority.basis)),
        ),
        services.element,
      ),
    ),
    h(
      "details",
      h("summary", "Clearing and publication"),
      h(
        ".stack",
        fields(
          solveFields(stored.clearing_options),
          bufferField(stored.buffer_minutes),
          field(
            "Time step",
            select(
              { name: "step_seconds" },
              steps.map((step) => [step, `${step} s`]),
              stored.step_seconds,
            ),
          ),
          field(
            "Largest gap (%)",
            numberInput("max_gap", { max: 100, value: gap }),
            "A larger proven gap holds automatic publication.",
          ),
        ),
        checkbox("Publish the automatic clearing by itself", { name: "auto_publish", checked: stored.auto_publish }),
      ),
    ),
  ];

  function read(values) {
    const { pricing, objective, per_train, per_km, basis, engine, time_limit_seconds } = values;
    const rows = services.rows();
    const tariffs = rows
      .filter((row) => row[1] || row[2])
      .map(([name, train, km]) => [name, { per_train: +train, per_km: +km }]);
    const weights = rows.filter((row) => row[3]).map((row) => [row[0], +row[3]]);
    return {
      name: values.name,
      network_id: Number(values.network_id),
      mechanism: {
        pricing,
        objective,
        tariff: { per_train, per_km, services: Object.fromEntries(tariffs) },
        priority: { basis, services: Object.fromEntries(weights) },
      },
      currency: values.currency?.toUpperCase(),
      return_refund_share: refundShareOf(values),
      buffer_minutes: values.buffer_minutes ?? 0,
      step_seconds: Number(values.step_seconds),
      clearing_options: { engine, time_limit_seconds },
      auto_publish: values.auto_publish,
      max_gap: values.max_gap && values.max_gap / 100,
    };
  }

  return { element, read };
}
