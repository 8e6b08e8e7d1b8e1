// The controls over the diagram: the line, filters, finding a train, zoom and saving.

import { h, replace } from "../ui/dom.js";
import { byName } from "../ui/format.js";
import { dialog, field, fields, select } from "../ui/forms.js";
import { button, facts } from "../ui/parts.js";
import { shortestRoute } from "./lines.js";

const OTHER_LINE = "other";

export function createToolbar(
  data,
  { filters, neighbours, chart, leading, onLine, onFilter, onFind, onFirstFound, onSave },
) {
  const routes = [...data.lines];
  const nameOf = (station) => data.stations[station].name;
  const ends = (route) => [nameOf(route[0]), nameOf(route.at(-1))];
  const filter =
    (name) =>
    ({ target }) => ((filters[name] = target.value), onFilter());
  let current = routes[0];

  const lines = select({ "aria-label": "Line", onchange: chooseLine }, []);
  const direction = select({ "aria-label": "Direction", onchange: filter("direction") }, []);
  const services = [...new Set(data.trains.map((train) => train.service).filter(Boolean))].sort(byName);
  const service = select({ "aria-label": "Service", onchange: filter("service") }, [
    ["", "All services"],
    ...services.map((name) => [name, name]),
  ]);
  const find = h("input", {
    type: "search",
    placeholder: "Find a train",
    "aria-label": "Find a train",
    oninput: () => onFind(find.value),
    onkeydown: ({ key }) => key === "Enter" && onFirstFound(),
  });

  function chooseLine() {
    if (lines.value !== OTHER_LINE) return onLine(routes[lines.value]);
    showLine(current);
    const stations = data.stations.map(({ name }, index) => [index, name]).sort((a, b) => byName(a[1], b[1]));
    const submit = ({ from, to }) => {
      const route = shortestRoute(neighbours, Number(from), Number(to));
      if (from === to) throw new Error("Choose two different stations.");
      if (!route) throw new Error("No line joins these two stations.");
      onLine(route);
    };
    dialog(
      { title: "Show the line between two stations", label: "Show line", submit },
      fields(
        field("From", select({ name: "from" }, stations, current[0])),
        field("To", select({ name: "to" }, stations, current.at(-1))),
      ),
    );
  }

  function showLine(route) {
    current = routes.find((known) => String(known) === String(route)) ?? route;
    if (!routes.includes(current)) routes.push(current);
    const option = (value, label, selected) => h("option", { value, selected }, label);
    replace(
      lines,
      routes.map((known, index) => option(index, ends(known).join(" – "), known === current)),
      option(OTHER_LINE, "Between two stations…"),
    );
    const [top, bottom] = ends(route);
    replace(
      direction,
      [
        ["", "Both directions"],
        ["down", `↓ To ${bottom}`],
        ["up", `↑ To ${top}`],
      ].map(([value, label]) => option(value, label, value === filters.direction)),
    );
  }

  const move = (symbol, label, change) =>
    h(
      "button",
      {
        type: "button",
        "aria-label": label,
        title: label,
        onclick: () => (change(chart.view), chart.redraw()),
      },
      symbol,
    );
  const element = h(
    ".toolbar.row",
    leading,
    lines,
    direction,
    services.length > 1 && service,
    find,
    h(
      ".row.push",
      move("−", "Zoom out", (view) => view.time.zoom(1 / 1.6)),
      move("+", "Zoom in", (view) => view.time.zoom(1.6)),
      move("Fit", "Fit everything", (view) => view.fit()),
      button("Save image", onSave),
    ),
  );
  return { element, showLine, find };
}

export function showHelp() {
  dialog(
    { title: "Moving around the diagram" },
    facts(
      ["Drag, or arrow keys", "Pan"],
      ["Wheel, or + and −", "Zoom in time"],
      ["Shift and wheel, or Page Up and Page Down", "Zoom in distance"],
      ["Pinch, or Ctrl and wheel", "Zoom both"],
      ["Drag in the strip below", "Choose a time window"],
      ["0", "Fit everything"],
      ["Click, or N and P", "Choose a train: the next, the previous"],
      ["/", "Find a train"],
      ["[ and ]", "In a period: the day before, the day after"],
      ["Esc", "Let go of the train"],
    ),
  );
}
