// Schedules, which open rounds by themselves.

import { getAll, patch, post, remove } from "../api.js";
import { versionName } from "../network/versions.js";
import { periodText } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { count, instant, number, percent } from "../ui/format.js";
import { DESTRUCTIVE, dialog, field, fields, input, numberInput, valuesOf } from "../ui/forms.js";
import { badge, button, card, empty, page } from "../ui/parts.js";
import { actionColumn, table } from "../ui/table.js";
import { zoneField } from "../ui/zones.js";
import { mechanismText, networkField, periodFields, periodOf, termsFields } from "./terms-form.js";

/** The merge patch that turns `before` into `after`, or undefined if they are the same. */
function changesOf(before, after) {
  if (!(before instanceof Object && after instanceof Object)) return before === after ? undefined : (after ?? null);
  const changes = Object.keys({ ...before, ...after })
    .map((name) => [name, changesOf(before[name], after[name])])
    .filter(([, change]) => change !== undefined);
  return changes.length ? Object.fromEntries(changes) : undefined;
}

/** A change sends only the fields that were touched, so what the form does not show, or a colleague changed, stays. */
function editSchedule(networks, refresh, stored = {}) {
  const terms = termsFields(stored);
  function read(values) {
    const { cron, timezone, bidding_minutes, service_day_offset, period_days } = values;
    const dates = { service_day_offset, period_days, period: periodOf(values) ?? undefined };
    return { ...terms.read(values), cron, timezone, bidding_minutes, ...dates };
  }
  async function submit(values) {
    if (!stored.id) await post("/v1/schedules", read(values));
    else await patch(`/v1/schedules/${stored.id}`, changesOf(untouched, read(values)) ?? {});
    refresh();
  }
  const [title, label] = stored.id ? [`Change ${stored.name}`, "Save"] : ["New schedule", "Create schedule"];
  const { cron = "0 9 * * MON-FRI", bidding_minutes: minutes = 180 } = stored;
  const element = dialog(
    { title, label, submit, broad: true },
    stored.id && h("p.muted", "The rounds that it has already made stay as they are."),
    fields(
      field("Name", input("name", { required: true, maxlength: 200, value: stored.name }), null, "wide"),
      networkField(networks, stored.network_id),
      field("Bidding opens (cron)", input("cron", { required: true, value: cron }), "Minute, hour, day, month, weekday."),
      zoneField("timezone", stored.timezone ?? Intl.DateTimeFormat().resolvedOptions().timeZone),
      field("Bidding lasts (minutes)", numberInput("bidding_minutes", { required: true, min: 0.05, value: minutes })),
    ),
    h("h3", "What each round sells"),
    h("p.muted.small", "Give days or a period. With neither, the rounds have no date."),
    fields(
      field(
        "Days ahead",
        numberInput("service_day_offset", { step: 1, value: stored.service_day_offset }),
        "From its opening to its first date.",
      ),
      field("Number of days", numberInput("period_days", { min: 1, step: 1, value: stored.period_days })),
      periodFields(stored.period, "Each round sells what is left of it."),
    ),
    h("h3", "Terms"),
    terms.element,
  );
  const untouched = read(valuesOf(element));
}

function actions(schedule, networks, refresh) {
  const path = `/v1/schedules/${schedule.id}`;
  const submit = () => remove(path).then(refresh);
  return [
    button("Change", () => editSchedule(networks, refresh, schedule)),
    !isOver(schedule) &&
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

const small = (...content) => h("p.muted.small", content);
const isOver = ({ enabled, next_run_at: next }) => enabled && !next;

function nameAndHistory({ name, last_round_id: last, missed_rounds: missed }) {
  return [
    h("strong", name),
    last && small(h("a", { href: `#/rounds/${last}` }, "Latest round")),
    missed > 0 && small(`${count(missed, "round")} missed`),
  ];
}

function nextRound(schedule) {
  if (!schedule.enabled) return badge("paused");
  if (isOver(schedule)) return [badge("ended"), small("Nothing is left to sell.")];
  return [instant(schedule.next_run_at), small("Your time")];
}

function networkOf({ network_id: id }, networks) {
  const own = networks.find((network) => network.id === id);
  const isNewer = (other) => other.railway_id === own.railway_id && other.version > own.version && !other.retired_at;
  return [h("a", { href: `#/networks/${id}` }, versionName(own)), networks.some(isNewer) && small("Not the newest version")];
}

function datesSold({ period, period_days: length, service_day_offset: offset }) {
  if (offset === null) return period ? `What is left of ${periodText(period)}` : "No date";
  const ahead = `${count(offset, "day")} ahead`;
  if (period && !length) return `What is left of ${periodText(period)}, from ${ahead}`;
  return `${count(length ?? 1, "day")}, ${ahead}${period ? `, within ${periodText(period)}` : ""}`;
}

function publication({ auto_clear: clears, auto_publish: publishes, max_gap: gap }) {
  if (!clears) return "The manager clears and publishes";
  if (!publishes) return "The manager publishes";
  return gap === null ? "Publishes by itself" : `Publishes by itself, up to a gap of ${percent(gap)}`;
}

export async function schedulesPage({ me, refresh }) {
  const [schedules, networks] = await Promise.all([getAll("/v1/schedules"), getAll("/v1/networks")]);
  const isManager = me.role === "manager";
  return page(
    "Schedules",
    isManager && networks.length > 0 && button("New schedule", () => editSchedule(networks, refresh), "primary"),
    card(
      null,
      null,
      schedules.length
        ? table(
            [
              { title: "Schedule", value: (schedule) => schedule.name, show: nameAndHistory, prose: true },
              {
                title: "Opens",
                show: (schedule) => [
                  schedule.description,
                  small(`${schedule.timezone}, for ${number(schedule.bidding_minutes)} min`),
                ],
                prose: true,
              },
              {
                title: "Next round",
                value: (schedule) => schedule.next_run_at,
                show: nextRound,
              },
              { title: "Sells", value: datesSold, prose: true },
              { title: "Network", show: (schedule) => networkOf(schedule, networks), prose: true },
              {
                title: "Terms",
                show: (schedule) => [mechanismText(schedule.mechanism), small(publication(schedule))],
                prose: true,
              },
              isManager && actionColumn((schedule) => actions(schedule, networks, refresh)),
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
