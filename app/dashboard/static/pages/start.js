// Starting a clearing: afresh, or from an earlier one and with directions.

import { post } from "../api.js";
import { chosenClearing, isAbandoned } from "../clearing/chosen-clearing.js";
import { directionTable, draftDirections } from "../directing/directions.js";
import { h } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { dialog, field, fields, numberInput, select } from "../ui/forms.js";
import { solveFields } from "./terms-form.js";

function originField(clearings) {
  const nameOf = ({ id, status, directions }) =>
    isAbandoned({ status })
      ? `Try ${status} clearing ${id} again, with its ${count(directions.length, "direction")}`
      : `Clearing ${id}${directions.length ? `, with its ${count(directions.length, "direction")}` : ""}`;
  const options = [["", "Nothing: afresh, with no directions"], ...clearings.map((one) => [one.id, nameOf(one)])];
  const directed = clearings[0].directions.length > 0 && clearings[0].id;
  return field("Start from", select({ name: "start_from" }, options, directed), null, "wide");
}

/** It starts from a clearing on which directions have been drafted, if there is one: `shown` before others. */
export async function startClearing(context, shown) {
  const { round, goTo } = context;
  const { clearings, newest } = await chosenClearing(context);
  const retry = newest && isAbandoned(newest) && newest.directions.length > 0 && newest;
  const starts = retry ? [retry, ...clearings] : clearings;
  const origin = [shown, ...clearings].find((clearing) => draftDirections.has(clearing?.id));
  const directions = draftDirections.get(origin?.id);
  async function submit({ gap, start_from = origin?.id, ...options }) {
    const clearing = await post(`/v1/rounds/${round.id}/clearings`, {
      ...options,
      gap: gap && gap / 100,
      ...(retry && retry.id === Number(start_from)
        ? { directions: retry.directions, start_from: retry.start_from }
        : { directions, start_from: start_from && Number(start_from) }),
    });
    draftDirections.delete(origin?.id);
    goTo("clearings", { clearing: clearing.id });
  }
  const title = origin ? `Clear again from clearing ${origin.id}` : "Clear the round";
  dialog(
    { title, label: "Start clearing", submit, broad: directions?.length > 0 },
    h(
      "p.muted",
      origin ? "After a change, trains move only where that follows from it. With none, every gain is taken." : "A round can be cleared several times.",
      " Nothing binds until you publish one result.",
    ),
    directions?.length > 0 && directionTable(directions, round),
    fields(
      !origin && starts.length > 0 && originField(starts),
      solveFields(origin?.options ?? round.clearing_options ?? undefined),
      field("Stop at a gap of (%)", numberInput("gap", { max: 100, placeholder: "0" })),
      field("Seed", numberInput("seed", { step: 1 }), "Blank uses the round's. The regulator sees any other.", "wide"),
    ),
  );
}
