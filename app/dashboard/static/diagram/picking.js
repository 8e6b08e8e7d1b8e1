// Finding what lies under the pointer.

import { boxOf, conflictPoint } from "./marks.js";

export function distanceToRun(x, y, x1, y1, x2, y2) {
  const [across, down] = [x2 - x1, y2 - y1];
  const along = Math.min(1, Math.max(0, ((x - x1) * across + (y - y1) * down) / (across ** 2 + down ** 2 || 1)));
  return Math.hypot(x - x1 - along * across, y - y1 - along * down);
}

export function nearestPath(view, paths, x, y, reach) {
  const [earliest, latest] = [view.timeAt(x - reach), view.timeAt(x + reach)];
  let nearest = null;
  for (const path of paths) {
    if (path.end < earliest || path.start > latest) continue;
    for (const piece of path.pieces) {
      for (let at = 0; at + 3 < piece.length; at += 2) {
        if (piece[at + 2] < earliest || piece[at] > latest) continue;
        const distance = distanceToRun(
          x,
          y,
          view.x(piece[at]),
          view.y(piece[at + 1]),
          view.x(piece[at + 2]),
          view.y(piece[at + 3]),
        );
        if (distance < reach) [nearest, reach] = [path, distance];
      }
    }
  }
  return nearest;
}

/** `{conflict}`, `{train}`, `{closure}` or `{}`. `reach` is in pixels. */
export function pick(view, scene, x, y, reach) {
  if (!view.holds(x, y)) return {};
  const conflict = scene.conflicts.find((candidate) => {
    const [across, down] = conflictPoint(view, candidate);
    return Math.abs(across - x) + Math.abs(down - y) <= 5;
  });
  if (conflict) return { conflict };
  const path = nearestPath(view, scene.paths, x, y, reach);
  if (path) return { train: path.train };
  const closure = scene.closures.find((candidate) => {
    const box = boxOf(view, candidate);
    return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
  });
  return closure ? { closure } : {};
}
