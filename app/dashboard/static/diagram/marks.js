// Drawing paths, closures and conflicts. The legend uses the same functions.

import { INK } from "./axes.js";

const STROKES = {
  granted: { dash: [], alpha: 1 },
  requested: { dash: [6, 3], alpha: 1 },
  wish: { dash: [5, 4], alpha: 0.55, thin: true },
  rejected: { dash: [2, 3], alpha: 0.9 },
  sold: { dash: [], alpha: 1, colour: "#9aa5b3" },
};

export function outline(pen, view, path) {
  pen.beginPath();
  for (const piece of path.pieces) {
    let drawing = false;
    for (let at = 0; at < piece.length; at += 2) {
      // Points far out of view are left out: dashing a line that long would be slow.
      if (piece[at + 2] < view.time.from || piece[at - 2] > view.time.to) continue;
      pen[drawing ? "lineTo" : "moveTo"](view.x(piece[at]), view.y(piece[at + 1]));
      drawing = true;
    }
  }
}

export function drawPath(pen, view, path, colour, width) {
  const stroke = STROKES[path.style];
  pen.strokeStyle = stroke.colour ?? colour;
  pen.lineWidth = stroke.thin ? Math.max(1, width - 0.8) : width;
  pen.globalAlpha = stroke.alpha;
  pen.setLineDash(stroke.dash);
  outline(pen, view, path);
  pen.stroke();
  pen.setLineDash([]);
  pen.globalAlpha = 1;
  if (path.style !== "rejected") return;
  const [first, last] = [path.pieces[0], path.pieces.at(-1)];
  drawCross(pen, view.x(first[0]), view.y(first[1]), 1 + 1.7 * width);
  drawCross(pen, view.x(last.at(-2)), view.y(last.at(-1)), 1 + 1.7 * width);
}

/** A dot at each end of a path that a direction fixes. */
export function drawPins(pen, view, { pieces }) {
  Object.assign(pen, { fillStyle: INK, strokeStyle: "#fff", lineWidth: 1.5 });
  for (const [time, km] of [pieces[0], pieces.at(-1).slice(-2)]) {
    pen.beginPath();
    pen.arc(view.x(time), view.y(km), 5, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }
}

function drawCross(pen, x, y, size) {
  pen.beginPath();
  for (const lean of [size, -size]) {
    pen.moveTo(x - size, y - lean);
    pen.lineTo(x + size, y + lean);
  }
  pen.stroke();
}

export function boxOf(view, { start, end, span }) {
  const [top, bottom] = [view.y(Math.min(...span)), view.y(Math.max(...span))];
  return {
    x: view.x(start),
    y: top,
    width: Math.max(view.x(end) - view.x(start), 2),
    height: Math.max(bottom - top, 2),
  };
}

/** Shaded, and hatched along the directions that are closed. */
export function drawClosure(pen, view, closure) {
  const { x, y, width, height } = boxOf(view, closure);
  const [left, right] = [Math.max(x, 0), Math.min(x + width, view.width)];
  const [top, bottom] = [Math.max(y, 0), Math.min(y + height, view.height)];
  if (left >= right || top >= bottom) return;
  pen.save();
  pen.beginPath();
  pen.rect(left, top, right - left, bottom - top);
  Object.assign(pen, { fillStyle: "#58657729", strokeStyle: "#58657766", lineWidth: 1 });
  pen.fill();
  pen.stroke();
  pen.clip();
  pen.beginPath();
  const downward = closure.span[1] > closure.span[0];
  for (const [from, to] of closure.one_way
    ? [downward ? [top, bottom] : [bottom, top]]
    : [
        [top, bottom],
        [bottom, top],
      ]) {
    for (let at = left - (bottom - top); at < right; at += 9) {
      pen.moveTo(at, from);
      pen.lineTo(at + bottom - top, to);
    }
  }
  pen.stroke();
  pen.restore();
}

export function conflictPoint(view, { start, end, span }) {
  return [view.x((start + end) / 2), view.y((span[0] + span[1]) / 2)];
}

export function drawConflict(pen, x, y, size) {
  pen.beginPath();
  pen.moveTo(x, y - size);
  pen.lineTo(x + size, y);
  pen.lineTo(x, y + size);
  pen.lineTo(x - size, y);
  pen.closePath();
  Object.assign(pen, { fillStyle: "#f0e442", strokeStyle: INK, lineWidth: 1 });
  pen.fill();
  pen.stroke();
}
