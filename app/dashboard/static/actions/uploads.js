// What the uploads of bids and networks share: how a table is written, and timetables in GTFS, CIF or a table.

import { upload } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { dialog, field, fields, input, select } from "../ui/forms.js";
import { load, notice } from "../ui/parts.js";
import { faultText } from "../ui/refusals.js";
import { answerList, noAnswers, sheetView } from "./sheet.js";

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

/** Fills `element` with the file of `form` as it is read under `answers`. `again` is called when those change. */
export const showSheet = (element, form, answers, again) =>
  load(element, async () => {
    const view = await upload("/v1/conversions/sheet", { ...form, ...answers });
    return sheetView(view, answers, again) ?? answerList(answers, again);
  });

const listOf = (text) => text?.split(/[\s,;]+/).filter(Boolean);

function notesOf({ assumptions, left_out: leftOut, changed, loosened, clashes }) {
  const lines = (verb, groups) =>
    groups.map(
      ({ reason, count: total, names }) =>
        `${verb} (${number(total)}): ${reason}. Such as ${names.slice(0, 5).join(", ")}.`,
    );
  const looser = ({ between, tracks, headway_minutes: headway, trains }) =>
    `${between.join(" – ")} gets ${count(tracks, "track")} and a headway of ${number(headway)} min, as ${trains[0].join(" and ")} need it.`;
  const findings = [lines("Left out", leftOut), lines("Changed", changed), lines("Left for the clearing", clashes)];
  return [...assumptions, ...findings.flat(), ...loosened.map(looser)];
}

/** Asks for GTFS, CIF or a table, and hands `use` their problem, notes on what was assumed or left out, and the name. */
export function importTimetable({ title = "Import a timetable", date, period, networkId, options, use }) {
  async function submit({ name, only_operators: operators, locations, ...values }) {
    if (format.value === "table" && files.files.length > 1) throw new Error("Choose one table at a time.");
    const { problem, report } = await upload(`/v1/conversions/${format.value}`, {
      ...values,
      only_operators: listOf(operators),
      locations: listOf(locations),
      network_id: networkId,
      ...(format.value === "table" && answers),
    });
    await use(problem, notesOf(report), name);
  }
  const ofCif = fields(
    field("Only these operators", input("only_operators", { placeholder: "All" }), "Codes, such as GW XC."),
    field("Only trains that pass", input("locations", { placeholder: "Anywhere" }), "TIPLOC or CRS codes."),
  );
  const sheet = h(".outcome");
  let answers = noAnswers();
  function showTable() {
    const [file] = files.files;
    if (format.value !== "table" || !file) return replace(sheet);
    const when = Object.fromEntries(days.map(({ name, value }) => [name, value || undefined]));
    showSheet(sheet, { file, ...when, network_id: networkId }, answers, showTable);
  }
  function showFormat() {
    for (const control of days) control.required = format.value !== "table";
    sheet.closest("dialog")?.classList.toggle("broad", format.value === "table");
    showTable();
    ofCif.hidden = format.value !== "cif";
    for (const control of ofCif.querySelectorAll("input")) control.disabled = ofCif.hidden;
  }
  const format = select({ onchange: showFormat }, [
    ["gtfs", "GTFS"],
    ["cif", "CIF"],
    ["table", "Table: CSV or Excel"],
  ]);
  function guessFormat({ target }) {
    if ([...target.files].some(({ name }) => /\.(cif|mca|gz)(\.zip)?$/i.test(name))) format.value = "cif";
    if ([...target.files].some(({ name }) => /\.(csv|tsv|xlsx)$/i.test(name))) format.value = "table";
    answers = noAnswers();
    showFormat();
  }
  const files = input("file", { type: "file", multiple: true, required: true, onchange: guessFormat });
  const day = (name, value) => input(name, { type: "date", value, onchange: showTable });
  const days = period ? [day("from", period.start), day("until", period.end)] : [day("date", date)];
  showFormat();
  dialog(
    { title, label: "Import", submit },
    field("Files", files, "GTFS feeds as zips; a CIF extract and its updates, plain, gzipped or zipped; or one table."),
    fields(
      field("Format", format),
      period ? [field("From", days[0]), field("Until", days[1])] : field("Date", days[0]),
      options,
    ),
    ofCif,
    sheet,
  );
}
