// The search for paths that are neither sold nor closed.

import { post } from "../api.js";
import { daysEditor } from "../ui/calendar.js";
import { daysTexts } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { signed } from "../ui/format.js";
import { checkbox, field, fields, form, input, numberInput } from "../ui/forms.js";
import { button, notice } from "../ui/parts.js";
import { actionColumn, figureColumn, table } from "../ui/table.js";
import { Journeys, journeyFields } from "./journeys.js";

/** With `bid`, each path can be handed to it as the start of a train. */
export function freePathSearch(round, network, bid) {
  const found = h(".outcome", { role: "status" });
  const [days, daysText] = round.period ? [daysEditor(round.period), daysTexts(round.period)] : [];
  async function submit({ service, max_shift_minutes, max_extra_minutes, only_stops, ...journey }) {
    replace(found);
    const wish = {
      service,
      days: days?.read(),
      calls: await new Journeys(network).draft(journey),
      max_pass_hold_minutes: only_stops ? 0 : undefined,
    };
    const { items } = await post(`/v1/rounds/${round.id}/free-paths`, {
      ...wish,
      max_shift_minutes,
      max_extra_minutes,
    });
    const trainOn = (path) => ({
      ...wish,
      days: path.days ?? wish.days,
      calls: path.calls.map(({ arrival, departure }, at) => ({ ...wish.calls[at], arrival, departure })),
    });
    replace(
      found,
      items.length
        ? table(
            [
              { title: "Departs", show: (path) => path.calls[0].departure },
              { title: "Arrives", show: (path) => path.calls.at(-1).arrival },
              days && { title: "Free on", show: (path) => daysText(path.days ?? wish.days) },
              figureColumn("Shift (min)", (path) => path.shift_minutes, signed),
              figureColumn("Extra (min)", (path) => path.extra_minutes),
              bid && actionColumn((path) => button("Bid this path", () => bid(trainOn(path)))),
            ],
            items,
          )
        : notice("warn", "No path is free within these limits."),
    );
  }
  return h(
    ".stack",
    form(
      { label: "Search", style: "", submit },
      fields(
        journeyFields(network),
        field("Service", input("service")),
        field("May shift by (min)", numberInput("max_shift_minutes", { value: 60 })),
        field("May take longer by (min)", numberInput("max_extra_minutes", { value: 15 })),
      ),
      checkbox("Stop only at my stops", { name: "only_stops" }),
      days?.element,
    ),
    found,
  );
}
