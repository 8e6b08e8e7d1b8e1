// A clearing's best value and proven bound against time.

import { PALETTE } from "../ui/colours.js";
import { h, svg } from "../ui/dom.js";
import { number } from "../ui/format.js";

function ticks(low, high, wanted) {
  const rough = (high - low) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((size) => size * power >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** `points` are `{seconds, objective, bound}`; either figure may be null. Both lines are carried on to `now`. */
export function progressPlot(points, now, span) {
  const values = points.flatMap(({ objective, bound }) => [objective, bound]).filter((value) => value > 0);
  if (!values.length) return h("p.state", "No timetable has been found yet.");
  const width = Math.min(innerWidth, 1400) - 70;
  const box = { width, height: 250, left: 76, right: width - 54, top: 12, bottom: 224 };
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = (most - least) * 0.12 || most * 0.02;
  const [low, high, end] = [Math.max(0, least - margin), most + margin, Math.max(span, now, 0.1)];
  const x = (seconds) => box.left + (seconds / end) * (box.right - box.left);
  const y = (value) => box.bottom - ((value - low) / (high - low)) * (box.bottom - box.top);

  function series(name, label, colour, dash, nudge) {
    const known = points.filter((point) => point[name] > 0);
    if (!known.length) return null;
    const steps = known.map(
      (point, index) => (index ? `H${x(point.seconds)}V` : `M${x(point.seconds)} `) + y(point[name]),
    );
    const [endX, endY] = [x(Math.max(now, known.at(-1).seconds)), y(known.at(-1)[name])];
    return [
      svg("path", {
        d: `${steps.join("")}H${endX}`,
        fill: "none",
        stroke: colour,
        "stroke-width": 2,
        "stroke-dasharray": dash,
      }),
      svg("circle", { cx: endX, cy: endY, r: 3, fill: colour }),
      svg("text", { x: endX + 7, y: endY + nudge, "font-weight": 700 }, label),
    ];
  }

  return svg(
    "svg",
    {
      class: "plot",
      viewBox: `0 0 ${box.width} ${box.height}`,
      role: "img",
      "aria-label": "Value and bound against time",
    },
    ticks(low, high, 5).map((value) => [
      svg("line", { x1: box.left, x2: box.right, y1: y(value), y2: y(value), stroke: "#e6eaef" }),
      svg("text", { x: box.left - 8, y: y(value) + 4, "text-anchor": "end" }, number(value)),
    ]),
    ticks(0, end, 7).map((seconds) =>
      svg("text", { x: x(seconds), y: box.bottom + 18, "text-anchor": "middle" }, `${number(seconds)} s`),
    ),
    svg("line", { x1: box.left, x2: box.right, y1: box.bottom, y2: box.bottom, stroke: "#b4bdc9" }),
    series("bound", "Bound", PALETTE[1], "5 3", -2),
    series("objective", "Value", PALETTE[0], null, 10),
  );
}
