import { download } from "../api.js";
import { h } from "../ui/dom.js";
import { button } from "../ui/parts.js";

const FORMATS = { csv: "CSV", xlsx: "Excel", gtfs: "GTFS", html: "HTML chart", json: "JSON" };

/** A label and a button for each format of one download. */
export function downloads(label, path, formats, query = {}) {
  return h(
    ".row",
    { role: "group", "aria-label": label },
    h("span.muted.small", label),
    formats.map((format) =>
      button(FORMATS[format], () => download(path, { ...query, format }, `${label}.${format}`), "compact"),
    ),
  );
}
