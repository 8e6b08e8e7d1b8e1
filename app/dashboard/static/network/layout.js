// Where each station goes on the map: at its position, or on a schematic when too few have one.

const hasPosition = ({ lat, lon }) => Number.isFinite(lat) && Number.isFinite(lon);

/** `{points, isSchematic}`, with an `[x, y]` for each station. */
export function placeStations(stations, neighbours) {
  const known = stations.filter(hasPosition);
  if (known.length < Math.max(2, stations.length / 2)) return { points: schematic(neighbours), isSchematic: true };
  const middle = known.map(({ lat }) => lat).sort((a, b) => a - b)[known.length >> 1];
  const east = (lon) => ((lon - known[0].lon + 540) % 360) * Math.cos((middle * Math.PI) / 180);
  const points = stations.map((station) => (hasPosition(station) ? [east(station.lon), -station.lat] : null));
  return { points: fillGaps(points, neighbours), isSchematic: false };
}

/** A station with no position settles between its neighbours. One that no line joins to a position stays off the map. */
function fillGaps(points, neighbours) {
  const reached = new Set(points.flatMap((point, station) => (point ? station : [])));
  for (const station of reached) for (const next of neighbours[station].keys()) reached.add(next);
  const loose = [...reached].filter((station) => !points[station]);
  for (let pass = 0; pass < 30; pass++) {
    for (const station of loose) {
      const around = [...neighbours[station].keys()].map((other) => points[other]).filter(Boolean);
      points[station] = [0, 1].map((axis) => around.reduce((total, point) => total + point[axis], 0) / around.length);
    }
  }
  return points;
}

/** Each station that `root` reaches, nearest first, with its `depth` and the `parent` that leads to it. */
function treeFrom(root, neighbours) {
  const tree = new Map([[root, { depth: 0, reach: 0, children: [] }]]);
  for (const [station, node] of tree) {
    for (const next of neighbours[station].keys()) {
      if (tree.has(next)) continue;
      tree.set(next, { depth: node.depth + 1, reach: 0, children: [], parent: node });
      node.children.push(next);
    }
  }
  for (const { parent, reach } of [...tree.values()].reverse())
    if (parent) parent.reach = Math.max(parent.reach, reach + 1);
  return tree;
}

/** The longest line runs across, and each branch takes the nearest row that is free beside its junction. */
function schematic(neighbours) {
  const points = neighbours.map(() => null);
  let top = 0;
  neighbours.forEach((_, first) => {
    if (points[first]) return;
    const farthest = (from) => [...treeFrom(from, neighbours).keys()].at(-1);
    const end = farthest(first);
    const tree = treeFrom(Math.min(end, farthest(end)), neighbours);
    const [rows, taken] = [new Map(), new Set()];
    const branches = [[tree.keys().next().value, 0]];
    while (branches.length) {
      let [station, junctionRow] = branches.pop();
      const { depth, reach } = tree.get(station);
      const cells = (row) => Array.from({ length: reach + 2 }, (_, step) => `${row} ${depth + step - 1}`);
      let row = junctionRow;
      for (let step = 1; cells(row).some((cell) => taken.has(cell)); step++) row += step % 2 ? step : -step;
      cells(row).forEach((cell) => taken.add(cell));
      while (station !== undefined) {
        rows.set(station, row);
        const [onward, ...others] = tree.get(station).children.sort((a, b) => tree.get(b).reach - tree.get(a).reach);
        for (const other of others) branches.push([other, row]);
        station = onward;
      }
    }
    const used = [...new Set(rows.values())];
    const [low, high] = [Math.min(...used), Math.max(...used)];
    for (const [station, row] of rows) points[station] = [tree.get(station).depth, top + row - low];
    top += high - low + 1;
  });
  const columns = points.reduce((most, [column]) => Math.max(most, column), 0);
  const rowHeight = Math.min(Math.max(columns / top / 2, 2), 7); // about twice as wide as high, with room for names
  return points.map(([column, row]) => [column, row * rowHeight]);
}
