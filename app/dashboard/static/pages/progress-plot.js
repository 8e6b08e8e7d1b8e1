// A clearing's best value and proven bound against time.

import { PALETTE } from "../ui/colours.js";
import { h, svg } from "../ui/dom.js";
import { number } from "../ui/format.js";

const BOX = { width: 640, height: 230, left: 76, right: 586, top: 12, bottom: 204 };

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
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = (most - least) * 0.12 || most * 0.02;
  const [low, high, end] = [Math.max(0, least - margin), most + margin, Math.max(span, now, 0.1)];
  const x = (seconds) => BOX.left + (seconds / end) * (BOX.right - BOX.left);
  const y = (value) => BOX.bottom - ((value - low) / (high - low)) * (BOX.bottom - BOX.top);

  function series(name, label, colour, dash, nudge) {
    const known = points.filter((point) => point[name] > 0);
    if (!known.length) return null;
    const steps = known.map((point, index) => (index ? `H${x(point.seconds)}V` : `M${x(point.seconds)} `) + y(point[name]));
    const [endX, endY] = [x(Math.max(now, known.at(-1).seconds)), y(known.at(-1)[name])];
    return [
      svg("path", { d: `${steps.join("")}H${endX}`, fill: "none", stroke: colour, "stroke-width": 2, "stroke-dasharray": dash }),
      svg("circle", { cx: endX, cy: endY, r: 3, fill: colour }),
      svg("text", { x: endX + 7, y: endY + nudge, "font-weight": 700 }, label),
    ];
  }

  return svg("svg", { class: "plot", viewBox: `0 0 ${BOX.width} ${BOX.height}`, role: "img", "aria-label": "Value and bound against time" },
    ticks(low, high, 5).map((value) => [
      svg("line", { x1: BOX.left, x2: BOX.right, y1: y(value), y2: y(value), stroke: "#e6eaef" }),
      svg("text", { x: BOX.left - 8, y: y(value) + 4, "text-anchor": "end" }, number(value)),
    ]),
    ticks(0, end, 7).map((seconds) => svg("text", { x: x(seconds), y: BOX.bottom + 18, "text-anchor": "middle" }, `${number(seconds)} s`)),
    svg("line", { x1: BOX.left, x2: BOX.right, y1: BOX.bottom, y2: BOX.bottom, stroke: "#b4bdc9" }),
    series("bound", "Bound", PALETTE[1], "5 3", -2),
    series("objective", "Value", PALETTE[0], null, 10),
  );
}
