// The legend, which also switches operators and layers on and off.

import { swatch } from "../ui/colours.js";
import { h } from "../ui/dom.js";
import { byName, number } from "../ui/format.js";
import { checkbox } from "../ui/forms.js";
import { INK } from "./axes.js";
import { drawClosure, drawConflict, drawPath } from "./marks.js";
import { penFor } from "./painting.js";

export const MARK = { width: 26, height: 14 };
const UNSCALED = { ...MARK, x: (x) => x, y: (y) => y, time: { from: 0, to: MARK.width } };

export function drawMark(pen, layer) {
  if (layer === "closure") drawClosure(pen, UNSCALED, { start: 1, end: 25, span: [1, 13] });
  else if (layer === "conflict") drawConflict(pen, 13, 7, 4.5);
  else drawPath(pen, UNSCALED, { style: layer, pieces: [[4, 7, 22, 7]] }, INK, layer === "rejected" ? 1.2 : 1.8);
}

/** The layers that the data has anything in, as `{layer, label, total}`. */
export function layersOf({ trains, closures, conflicts }) {
  const total = (...statuses) => trains.filter((train) => statuses.includes(train.status)).length;
  return [
    { layer: "granted", label: "Granted", total: total("granted", "moved") },
    { layer: "requested", label: "Requested", total: total("requested") },
    { layer: "wish", label: "Requested, then moved", total: total("moved") },
    { layer: "rejected", label: "Rejected", total: total("rejected") },
    { layer: "sold", label: "Sold in another round", total: total("sold") },
    { layer: "conflict", label: "Conflicts among requests", total: conflicts.length },
    { layer: "closure", label: "Closures", total: closures.length },
  ].filter((entry) => entry.total);
}

export function operatorsOf({ trains }) {
  const totals = new Map();
  for (const { operator, status } of trains)
    if (status !== "sold") totals.set(operator, (totals.get(operator) ?? 0) + 1);
  return [...totals].sort(([a], [b]) => byName(a, b));
}

export function legend(data, filters, colourOf, changed) {
  const toggle = (hidden, key, symbol, label, total) =>
    checkbox(
      [symbol, h("span.clip", { title: label }, label), h("span.muted.push", { "aria-hidden": "true" }, number(total))],
      {
        checked: !hidden.has(key),
        onchange: ({ target }) => (hidden[target.checked ? "delete" : "add"](key), changed()),
      },
    );
  const operators = operatorsOf(data).map(([name, total]) =>
    toggle(filters.hiddenOperators, name, swatch(colourOf(name)), name, total),
  );
  const layers = layersOf(data).map(({ layer, label, total }) => {
    const mark = h("canvas.mark");
    drawMark(penFor(mark, MARK.width, MARK.height), layer);
    return toggle(filters.hiddenLayers, layer, mark, label, total);
  });
  return [
    operators.length > 0 && h("section", h("h3", "Operators"), operators),
    layers.length > 0 && h("section", h("h3", "Show"), layers),
  ];
}
