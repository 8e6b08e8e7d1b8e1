import { download } from "../api.js";
import { h } from "../ui/dom.js";
import { button } from "../ui/parts.js";
import { downloadFeed } from "./feed.js";

const FORMATS = { csv: "CSV", xlsx: "Excel", gtfs: "GTFS", html: "HTML chart", json: "JSON" };

/** A label and a button for each format of one download. `query` may be a function, which is asked at the click. */
export function downloads(label, path, formats, query = {}, names = {}) {
  function save(format) {
    const asked = query.call?.() ?? query;
    if (format === "gtfs") return downloadFeed(path, asked.timezone);
    return download(path, { ...asked, format }, `${label}.${format}`);
  }
  return h(
    ".row",
    { role: "group", "aria-label": label },
    h("span.muted.small", label),
    formats.map((format) => button(names[format] ?? FORMATS[format], () => save(format), "compact")),
  );
}
