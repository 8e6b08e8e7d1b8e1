// A bid's trains as a table, and one of them in full.

import { bidFacts, connectionText, windowOf } from "../diagram/details.js";
import { runningDays } from "../ui/calendar.js";
import { datesOf, daysTexts, patternOf } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { money, number } from "../ui/format.js";
import { dialog } from "../ui/forms.js";
import { stationNames } from "../ui/stations.js";
import { actionColumn, figureColumn, table } from "../ui/table.js";

function showTrain(train, { period, currency }, nameOf) {
  const dates = period && datesOf(period);
  const limit = (title, name) =>
    train.calls.some((call) => name in call) && { title, numeric: true, show: (call) => call[name] };
  dialog(
    { title: `Train ${train.id}`, broad: true },
    bidFacts(train, currency, period),
    dates && runningDays(patternOf(train.days, dates), dates),
    table(
      [
        {
          title: "Station",
          show: (call) => [
            nameOf(call.station),
            call.stop === false && h("span.muted", " (pass)"),
            call.connections?.map((link) => h("p.muted.small", `Leaves ${connectionText(link)}`)),
          ],
        },
        { title: "Arrival", show: (call) => call.arrival },
        { title: "Departure", show: (call) => call.departure },
        limit("Limit (± min)", "max_deviation_minutes"),
        limit("Hold (min)", "max_hold_minutes"),
      ],
      train.calls,
    ),
  );
}

export function trainTable(trains, { round, network }, actions) {
  const nameOf = stationNames(network);
  const daysText = round.period && daysTexts(round.period);
  return table(
    [
      {
        title: "Train",
        value: (train) => train.id,
        show: (train) => [
          h("button.link", { type: "button", onclick: () => showTrain(train, round, nameOf) }, train.id),
          train.repeat && h("p.muted.small", `every ${train.repeat.every_minutes} min until ${train.repeat.until}`),
        ],
      },
      { title: "Service", value: (train) => train.service },
      { title: "From", value: (train) => nameOf(train.calls[0].station) },
      { title: "Departs", value: (train) => train.calls[0].departure },
      { title: "To", value: (train) => nameOf(train.calls.at(-1).station) },
      { title: "Arrives", value: (train) => train.calls.at(-1).arrival },
      daysText && { title: "Days", value: (train) => daysText(train.days) },
      {
        title: "Shift, extra (min)",
        numeric: true,
        show: (train) => `${windowOf(train) ?? "±0"}, +${number(train.max_extra_minutes ?? 0)}`,
      },
      figureColumn(round.period ? "Fee a day" : "Fee", (train) => train.fee, money),
      actions && actionColumn(actions),
    ],
    trains,
    { search: trains.length > 10 && "Search the trains" },
  );
}
