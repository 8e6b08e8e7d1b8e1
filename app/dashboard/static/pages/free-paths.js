// The search for paths that a published timetable leaves free.

import { post } from "../api.js";
import { Journeys, journeyFields } from "../bidding/journeys.js";
import { h, replace } from "../ui/dom.js";
import { signed } from "../ui/format.js";
import { field, fields, form, input, numberInput } from "../ui/forms.js";
import { card, notice } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";

export function freePathSearch(round, network) {
  const found = h(".outcome", { role: "status" });
  async function submit({ service, max_shift_minutes, max_extra_minutes, ...journey }) {
    replace(found);
    const wish = { calls: new Journeys(network).draft(journey), service, max_shift_minutes, max_extra_minutes };
    const { items } = await post(`/v1/rounds/${round.id}/free-paths`, wish);
    replace(
      found,
      items.length
        ? table(
            [
              { title: "Departs", show: (path) => path.calls[0].departure },
              { title: "Arrives", show: (path) => path.calls.at(-1).arrival },
              figureColumn("Shift (min)", (path) => path.shift_minutes, signed),
              figureColumn("Extra (min)", (path) => path.extra_minutes),
            ],
            items,
          )
        : notice("warn", "No path is free within these limits."),
    );
  }
  return card(
    "Find a free path",
    null,
    form(
      { label: "Search", style: "", submit },
      fields(
        journeyFields(network),
        field("Service", input("service")),
        field("May shift by (min)", numberInput("max_shift_minutes", { value: 60 })),
        field("May take longer by (min)", numberInput("max_extra_minutes", { value: 15 })),
      ),
    ),
    found,
  );
}
