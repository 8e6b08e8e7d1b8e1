// Train numbers written along their paths, wherever there is room.

import { font, shorten } from "./axes.js";

const CELL = 9;
const PIXELS_PER_LABELLED_PATH = 6;
const SERIES_SUFFIX = /(?<=.)@\d+:[\d:]+$/; // the time axis tells the members of a series apart
const PLACES_ALONG = [0.3, 0.6, 0.15, 0.8, 0.45];

function runsInView(view, path, margin) {
  const runs = [];
  for (const piece of path.pieces) {
    for (let at = 0; at + 3 < piece.length; at += 2) {
      const [x1, y1, x2, y2] = [view.x(piece[at]), view.y(piece[at + 1]), view.x(piece[at + 2]), view.y(piece[at + 3])];
      const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
      const inside = view.holds(x - margin, y - margin) && view.holds(x + margin, y + margin);
      if (y1 !== y2 && inside) runs.push({ x, y, angle: Math.atan2(y2 - y1, x2 - x1) });
    }
  }
  return runs;
}

function cellsUnder({ x, y, angle }, width) {
  const cells = [];
  for (let along = -width / 2 - 3; along <= width / 2 + 3; along += CELL / 2) {
    for (const above of [0, 7, 14]) {
      const across = x + along * Math.cos(angle) + above * Math.sin(angle);
      const down = y + along * Math.sin(angle) - above * Math.cos(angle);
      cells.push(Math.floor(across / CELL) * 4096 + Math.floor(down / CELL));
    }
  }
  return cells;
}

export function drawLabels(pen, view, paths) {
  const labelled = paths.filter((path) => path.style !== "wish");
  if (labelled.length * PIXELS_PER_LABELLED_PATH > view.right - view.left) return;
  const taken = new Set();
  Object.assign(pen, { font: font(10), textAlign: "center", textBaseline: "bottom", lineJoin: "round" });
  Object.assign(pen, { lineWidth: 2.5, strokeStyle: "#ffffffdd", fillStyle: "#2c394b" });
  for (const path of labelled) {
    const text = shorten(pen, path.train.id.replace(SERIES_SUFFIX, ""), 90);
    const width = pen.measureText(text).width;
    const runs = runsInView(view, path, width / 2 + 4);
    const place = PLACES_ALONG.map((share) => runs[Math.floor(share * runs.length)]).find(
      (run) => run && !cellsUnder(run, width).some((cell) => taken.has(cell)),
    );
    if (!place) continue;
    cellsUnder(place, width).forEach((cell) => taken.add(cell));
    pen.save();
    pen.translate(place.x, place.y);
    pen.rotate(place.angle);
    pen.strokeText(text, 0, -2);
    pen.fillText(text, 0, -2);
    pen.restore();
  }
}
