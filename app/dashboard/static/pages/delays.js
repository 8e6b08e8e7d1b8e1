// What a delay does to a clearing's timetable.

import { get } from "../api.js";
import { chosenResult } from "../clearing/chosen-clearing.js";
import { h } from "../ui/dom.js";
import { field, fields, form, input, numberInput } from "../ui/forms.js";
import { card, empty, load, notice, page } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";

/** @typedef {{operator?: string, id?: string, name?: string, trains_hit: number, knock_on_minutes: number}} Row */

/**
 * @param {string} title
 * @param {Row[]} rows
 * @param {object[]} columns
 */
const ranking = (title, rows, columns) =>
  rows.length > 0 &&
  card(
    title,
    null,
    table([...columns, figureColumn("Knock-on minutes", (/** @type {Row} */ row) => row.knock_on_minutes)], rows, {
      atFirst: 10,
    }),
  );

/** @param {any} context */
export async function delaysTab(context) {
  const { round, query, goTo } = context;
  const result = await chosenResult(context, "delays");
  if (!result) return empty("No timetable yet", "Delays can be tried once there is a timetable.");
  const { clearing, train, operator, minutes = 5, date } = Object.fromEntries(query);
  const dates = round.period && { type: "date", min: round.period.start, max: round.period.end, value: date };
  const hit = figureColumn("Trains hit", (/** @type {Row} */ row) => row.trains_hit);

  async function findings() {
    const found = await get(`/v1/clearings/${result?.chosen.id}/delays`, { train, operator, minutes, date });
    /** @param {Row} row */
    const show = ({ operator: owner, id }) => h("a", { href: result?.trainLink({ operator: owner, id }, found.study.date) }, id);
    const trains = [
      { title: "Train", value: (/** @type {Row} */ row) => row.id, show },
      { title: "Operator", value: (/** @type {Row} */ row) => row.operator },
    ];
    return [
      notice("", found.summary),
      train
        ? ranking("Trains that end late", found.hit, trains)
        : ranking("Trains whose delay spreads most", found.trains, [...trains, hit]),
      ranking("Where it is passed on", found.places, [{ title: "Place", value: (/** @type {Row} */ row) => row.name }, hit]),
      h("p.muted.small", found.notes.join(" ")),
    ];
  }

  const question = form(
    { label: "Try it", submit: (/** @type {object} */ values) => goTo("delays", { clearing, ...values }), beside: null },
    fields(
      field("Train", input("train", { value: train, placeholder: "Any, at random" }), null),
      field("Operator", input("operator", { value: operator, placeholder: "If several use that id" }), null),
      field("Starts late by (min)", numberInput("minutes", { value: minutes, required: true }), null),
      dates && field("Date", input("date", dates), null),
    ),
  );
  return page(null, null, result.warning, card("What a delay does", result.picker, question), load(h(".stack"), findings));
}
