// Schedules, which open rounds by themselves.

import { getAll, patch, post, remove } from "../api.js";
import { periodText } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { count, instant, number, percent } from "../ui/format.js";
import { DESTRUCTIVE, dialog, field, fields, input, numberInput } from "../ui/forms.js";
import { badge, button, card, empty, page } from "../ui/parts.js";
import { actionColumn, table } from "../ui/table.js";
import { mechanismText, networkField, periodFields, periodOf, termsFields } from "./terms-form.js";

function newSchedule(networks, refresh) {
  const terms = termsFields();
  async function submit(values) {
    const { cron, timezone, bidding_minutes, service_day_offset, period_days } = values;
    const dates = { service_day_offset, period_days, period: periodOf(values) ?? undefined };
    await post("/v1/schedules", { ...terms.read(values), cron, timezone, bidding_minutes, ...dates });
    refresh();
  }
  dialog(
    { title: "New schedule", label: "Create schedule", submit, broad: true },
    fields(
      field("Name", input("name", { required: true, maxlength: 150 }), null, "wide"),
      networkField(networks),
      field(
        "Bidding opens (cron)",
        input("cron", { required: true, value: "0 9 * * MON-FRI" }),
        "Minute, hour, day, month, weekday.",
      ),
      field(
        "Time zone",
        input("timezone", { required: true, list: "zones", value: Intl.DateTimeFormat().resolvedOptions().timeZone }),
      ),
      field("Bidding lasts (minutes)", numberInput("bidding_minutes", { required: true, min: 1, step: 1, value: 180 })),
    ),
    h("h3", "What each round sells"),
    h("p.muted.small", "Give days or a period. With neither, the rounds have no date."),
    fields(
      field("Days ahead", numberInput("service_day_offset", { step: 1 }), "From its opening to its first date."),
      field("Number of days", numberInput("period_days", { min: 1, step: 1, placeholder: "1" })),
      periodFields(null, "Each round sells what is left of it."),
    ),
    h(
      "datalist",
      { id: "zones" },
      Intl.supportedValuesOf("timeZone").map((zone) => h("option", zone)),
    ),
    h("h3", "Terms"),
    terms.element,
  );
}

function actions(schedule, refresh) {
  const path = `/v1/schedules/${schedule.id}`;
  const submit = () => remove(path).then(refresh);
  return [
    button(schedule.enabled ? "Pause" : "Resume", () => patch(path, { enabled: !schedule.enabled }).then(refresh)),
    button(
      "Delete",
      () =>
        dialog(
          { title: `Delete ${schedule.name}?`, label: "Delete", style: DESTRUCTIVE, submit },
          h("p", "The rounds that it has made stay."),
        ),
      "danger",
    ),
  ];
}

function datesSold({ period, period_days: length, service_day_offset: offset }) {
  if (period) return periodText(period);
  return offset === null ? "No date" : `${count(length ?? 1, "day")}, ${count(offset, "day")} ahead`;
}

function publication({ auto_publish: automatic, max_gap: gap }) {
  if (!automatic) return "By the manager";
  return gap === null || gap === undefined ? "Automatic" : `Automatic, up to a gap of ${percent(gap)}`;
}

export async function schedulesPage({ me, refresh }) {
  const [schedules, networks] = await Promise.all([getAll("/v1/schedules"), getAll("/v1/networks")]);
  const isManager = me.role === "manager";
  return page(
    "Schedules",
    isManager && networks.length > 0 && button("New schedule", () => newSchedule(networks, refresh), "primary"),
    card(
      null,
      null,
      schedules.length
        ? table(
            [
              { title: "Schedule", value: (schedule) => schedule.name, show: (schedule) => h("strong", schedule.name) },
              {
                title: "Opens",
                show: (schedule) => [
                  schedule.description,
                  h("p.muted.small", `${schedule.timezone}, for ${number(schedule.bidding_minutes)} min`),
                ],
              },
              {
                title: "Next round",
                value: (schedule) => schedule.next_run_at,
                show: (schedule) => (schedule.enabled ? instant(schedule.next_run_at) : badge("paused")),
              },
              { title: "Sells", value: datesSold },
              { title: "Network", value: (schedule) => networks.find(({ id }) => id === schedule.network_id)?.name },
              { title: "Mechanism", value: (schedule) => mechanismText(schedule.mechanism) },
              { title: "Publication", value: publication },
              isManager && actionColumn((schedule) => actions(schedule, refresh)),
            ],
            schedules,
          )
        : empty(
            "No schedules yet",
            `A schedule opens, closes and clears rounds by itself.${networks.length ? "" : " It needs a network first."}`,
          ),
    ),
  );
}
