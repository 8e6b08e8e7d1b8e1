// The audit log, newest first.

import { get, withQuery } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { form, input, numberInput } from "../ui/forms.js";
import { card, empty, page } from "../ui/parts.js";
import { table } from "../ui/table.js";

/** Nested details as `name: value` texts. */
const flattened = (details, prefix = "") =>
  Object.entries(details ?? {}).flatMap(([name, value]) =>
    typeof value === "object" ? flattened(value, `${name} `) : `${(prefix + name).replaceAll("_", " ")}: ${value}`,
  );

export async function auditPage({ query }) {
  const filters = { round_id: query.get("round_id"), action: query.get("action") };
  const { items, next } = await get("/v1/audit", { ...filters, after: query.get("after") });
  const filter = form(
    { label: "Filter", style: "", submit: (values) => (location.hash = withQuery("#/audit", values)) },
    numberInput("round_id", {
      placeholder: "Round number",
      "aria-label": "Round number",
      min: 1,
      step: 1,
      value: filters.round_id,
    }),
    input("action", {
      placeholder: "Action, such as bid.submitted",
      "aria-label": "Action",
      size: 26,
      list: "actions",
      value: filters.action,
    }),
    h(
      "datalist",
      { id: "actions" },
      [...new Set(items.map((entry) => entry.action))].sort().map((action) => h("option", action)),
    ),
  );
  filter.className = "row";
  return page(
    "Audit log",
    filter,
    card(
      null,
      null,
      items.length
        ? table(
            [
              { title: "When", show: (entry) => h("span.clip", { title: entry.at }, instant(entry.at)) },
              { title: "Who", show: (entry) => [entry.actor, h("span.muted.small", ` ${entry.actor_role}`)] },
              { title: "Action", show: (entry) => h("code.clip", entry.action) },
              {
                title: "Round",
                show: (entry) =>
                  entry.round_id && h("a.clip", { href: `#/rounds/${entry.round_id}` }, `Round ${entry.round_id}`),
              },
              { title: "Details", show: (entry) => h("p.muted.small", flattened(entry.details).join(" · ")) },
            ],
            items,
          )
        : empty("No entries", "Nothing in the log matches."),
    ),
    next && h(".row", h("a.button", { href: withQuery("#/audit", { ...filters, after: next }) }, "Older entries")),
  );
}
