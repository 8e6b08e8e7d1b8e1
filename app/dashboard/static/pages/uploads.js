// What the uploads of bids and networks share: how a table is written, and GTFS feeds.

import { upload } from "../api.js";
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { dialog, faultText, field, fields, input, select } from "../ui/forms.js";
import { notice } from "../ui/parts.js";

export const dialectFields = () =>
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

/** Asks for a feed and hands `use` the problem that it holds, notes on what was assumed or left out, and the name. */
export function importFeed({ date, networkId, options, use }) {
  async function submit({ name, ...values }) {
    const { problem, report } = await upload(
      "/v1/conversions/gtfs",
      networkId ? { ...values, network_id: networkId } : values,
    );
    const lines = (verb, groups) =>
      groups.map(
        ({ reason, count, names }) => `${verb} (${number(count)}): ${reason}. Such as ${names.slice(0, 5).join(", ")}.`,
      );
    await use(
      problem,
      [...report.assumptions, ...lines("Left out", report.left_out), ...lines("Changed", report.changed)],
      name,
    );
  }
  dialog(
    { title: "Import a GTFS feed", label: "Import", submit },
    field(
      "Feed",
      input("file", { type: "file", accept: ".zip", required: true }),
      "A zip. Its rail trips of one date are read.",
    ),
    fields(field("Date", input("date", { type: "date", required: true, value: date })), options),
  );
}
