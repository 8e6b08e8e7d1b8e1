// The diagram's two layers: the whole scene, and over it whatever is pointed at or chosen.

import { drawStations, drawTimes } from "./axes.js";
import { drawLabels } from "./labels.js";
import { boxOf, conflictPoint, drawClosure, drawConflict, drawPath, drawPins, outline } from "./marks.js";

/** Clears a canvas and sizes it to the screen's pixels. The pen that it returns draws in CSS pixels. */
export function penFor(canvas, width, height, scale = devicePixelRatio) {
  Object.assign(canvas, { width: Math.round(width * scale), height: Math.round(height * scale) });
  const pen = canvas.getContext("2d");
  pen.scale(scale, scale);
  return pen;
}

function withinPlot(pen, view, draw) {
  pen.save();
  pen.beginPath();
  pen.rect(view.left, view.top, view.right - view.left, view.bottom - view.top);
  pen.clip();
  pen.lineJoin = "round";
  draw();
  pen.restore();
}

export function paintScene(pen, view, scene, { colourOf, toScale }) {
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, view.width, view.height);
  drawTimes(pen, view);
  drawStations(pen, view, scene, toScale);
  const paths = scene.paths.filter(view.shows);
  const width = paths.length > 250 ? 1 : paths.length > 80 ? 1.4 : 1.8;
  withinPlot(pen, view, () => {
    for (const closure of scene.closures.filter(view.overlaps)) drawClosure(pen, view, closure);
    for (const solid of [false, true]) {
      for (const path of paths) {
        if ((path.style === "granted") === solid) drawPath(pen, view, path, colourOf(path.train.operator), width);
      }
    }
    drawLabels(pen, view, paths);
    drawConflicts(pen, view, scene.conflicts.filter(view.overlaps));
  });
}

/** Conflicts that would be drawn on top of each other share a mark. */
function drawConflicts(pen, view, conflicts) {
  const size = conflicts.length > 300 ? 2.5 : 4;
  const marked = new Set();
  for (const conflict of conflicts) {
    const [x, y] = conflictPoint(view, conflict);
    const cell = Math.floor(x / 9) * 4096 + Math.floor(y / 9);
    if (view.holds(x, y) && !marked.has(cell)) drawConflict(pen, x, y, size);
    marked.add(cell);
  }
}

/** A chosen train veils the rest, but for the `related` ones that stood in its way. */
export function paintEmphasis(pen, view, scene, emphasis) {
  const { colourOf, chosen, hovered, related, sketch, conflicts, hits, pins, place } = emphasis;
  const pathsOf = (trains) => scene.allPaths.filter((path) => trains.includes(path.train));
  const draw = (paths, width) => {
    for (const path of paths) {
      Object.assign(pen, { strokeStyle: "#fff", lineWidth: width + 2.5 });
      outline(pen, view, path);
      pen.stroke();
    }
    for (const path of paths) drawPath(pen, view, path, path.colour ?? colourOf(path.train.operator), width);
  };
  withinPlot(pen, view, () => {
    const own = pathsOf([chosen]);
    const others = pathsOf(related).filter((path) => path.style !== "wish");
    if (own.length) {
      pen.fillStyle = "#ffffff96";
      pen.fillRect(0, 0, view.width, view.height);
    }
    if (place) {
      const { x, y, width, height } = boxOf(view, place);
      Object.assign(pen, { strokeStyle: "#0b5fa5", fillStyle: "#0b5fa514", lineWidth: 2 });
      pen.fillRect(x, y, width, height);
      pen.strokeRect(x, y, width, height);
    }
    draw(others, 1.8);
    draw(own, 3);
    draw(pins, 2.2);
    for (const path of pins) drawPins(pen, view, path);
    draw(sketch ? [sketch] : [], 2.6);
    draw(hovered === chosen ? [] : pathsOf([hovered]), 2.6);
    drawLabels(pen, view, [...own, ...others]);
    for (const hit of hits) drawConflict(pen, ...conflictPoint(view, hit), 7);
    drawConflicts(
      pen,
      view,
      scene.conflicts.filter((conflict) => conflicts.includes(conflict.source)),
    );
  });
}
