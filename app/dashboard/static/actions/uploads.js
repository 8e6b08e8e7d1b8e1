// What the uploads of bids and networks share: how a table is written, and timetables in GTFS or CIF.

import { upload } from "../api.js";
import { h } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { dialog, field, fields, input, select } from "../ui/forms.js";
import { notice } from "../ui/parts.js";
import { faultText } from "../ui/refusals.js";

/** `more` are further fields. */
export const dialectFields = (...more) =>
  h(
    "details",
    h("summary.small", "If the file is misread"),
    fields(
      field("Encoding", input("encoding", { placeholder: "Found by itself" }), "Such as cp1250."),
      field(
        "Decimal mark",
        select({ name: "decimal" }, [
          ["", "Found by itself"],
          ["point", "Point: 1,250.50"],
          ["comma", "Comma: 1.250,50"],
        ]),
      ),
      more,
    ),
  );

/** A titled list of notes or faults, or nothing when there are none. */
export const noteList = (tone, title, items) =>
  items?.length > 0 &&
  notice(
    tone,
    h("strong", title),
    h(
      "ul",
      items.map((item) => h("li", item.message ? faultText(item) : item)),
    ),
  );

const listOf = (text) => text?.split(/[\s,;]+/).filter(Boolean);

function notesOf({ assumptions, left_out: leftOut, changed, loosened }) {
  const lines = (verb, groups) =>
    groups.map(
      ({ reason, count: total, names }) =>
        `${verb} (${number(total)}): ${reason}. Such as ${names.slice(0, 5).join(", ")}.`,
    );
  const looser = ({ between, tracks, headway_minutes: headway, trains }) =>
    `${between.join(" – ")} gets ${count(tracks, "track")} and a headway of ${number(headway)} min, as ${trains[0].join(" and ")} need it.`;
  return [...assumptions, ...lines("Left out", leftOut), ...lines("Changed", changed), ...loosened.map(looser)];
}

/** Asks for GTFS or CIF files, and hands `use` their problem, notes on what was assumed or left out, and the name. */
export function importTimetable({ title = "Import a timetable", date, period, networkId, options, use }) {
  async function submit({ name, only_operators: operators, locations, ...values }) {
    const { problem, report } = await upload(`/v1/conversions/${format.value}`, {
      ...values,
      only_operators: listOf(operators),
      locations: listOf(locations),
      network_id: networkId,
    });
    await use(problem, notesOf(report), name);
  }
  const ofCif = fields(
    field("Only these operators", input("only_operators", { placeholder: "All" }), "Codes, such as GW XC."),
    field("Only trains that pass", input("locations", { placeholder: "Anywhere" }), "TIPLOC or CRS codes."),
  );
  function showFormat() {
    ofCif.hidden = format.value !== "cif";
    for (const control of ofCif.querySelectorAll("input")) control.disabled = ofCif.hidden;
  }
  const format = select({ onchange: showFormat }, [
    ["gtfs", "GTFS"],
    ["cif", "CIF"],
  ]);
  function guessFormat({ target }) {
    if ([...target.files].some(({ name }) => /\.(cif|mca|gz)(\.zip)?$/i.test(name))) format.value = "cif";
    showFormat();
  }
  showFormat();
  const day = (label, name, value) => field(label, input(name, { type: "date", required: true, value }));
  dialog(
    { title, label: "Import", submit },
    field(
      "Files",
      input("file", { type: "file", multiple: true, required: true, onchange: guessFormat }),
      "GTFS feeds as zips, or a CIF extract and its updates: plain, gzipped or zipped.",
    ),
    fields(
      field("Format", format),
      period ? [day("From", "from", period.start), day("Until", "until", period.end)] : day("Date", "date", date),
      options,
    ),
    ofCif,
  );
}
