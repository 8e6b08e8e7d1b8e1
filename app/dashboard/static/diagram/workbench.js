// The whole diagram: toolbar, chart and side panel, kept in step.

import { colourScale } from "../ui/colours.js";
import { h, replace } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { Chart } from "./chart.js";
import { describe, timesOf, trainConflicts, trainMoney, trainSummary, trainTimes } from "./details.js";
import { legend, operatorsOf } from "./legend.js";
import { lineAlong, neighboursOf, placeLine, sectionKey, trace } from "./lines.js";
import { savePicture } from "./picture.js";
import { applyFilters, layOut, matches } from "./scene.js";
import { createToolbar, showHelp } from "./toolbar.js";
import { search, trainList } from "./train-list.js";

/**
 * `data` is a reply of the diagram route. `leading` goes first in the toolbar, `chosen` is a train to start on, and
 * `explain(train, {choose, relate, sketch})` gives further sections for a train's panel. `earlier` is a workbench on
 * the same network, whose line and zoom carry over.
 */
export class Workbench {
  #search = "";

  constructor(data, { title, leading, chosen, explain, note, earlier }) {
    const hasResult = data.trains.some((train) => train.granted && train.status !== "sold");
    // Beside a result, the conflicts that it resolved are there on request.
    const filters = {
      hiddenOperators: new Set(),
      hiddenLayers: new Set(hasResult ? ["conflict"] : []),
      service: "",
      direction: "",
    };
    const colourOf = colourScale(operatorsOf(data).map(([name]) => name));
    const neighbours = neighboursOf(data);
    Object.assign(this, { data, title, explain, note, filters, colourOf, neighbours });
    this.byDeparture = [...data.trains].sort((a, b) => timesOf(a)[0] - timesOf(b)[0]);
    this.chart = new Chart({
      colourOf,
      toScale: data.to_scale,
      describe: (found) => describe(data, found),
      onPick: ({ train, conflict }) => this.choose(train ?? data.trains[conflict?.trains[0]] ?? null),
    });
    this.toolbar = createToolbar(data, {
      filters,
      neighbours,
      leading,
      chart: this.chart,
      onLine: (route) => this.showLine(route),
      onFilter: () => this.refilter(),
      onFind: (text) => ((this.#search = text), this.choose(null), this.listTrains()),
      onFirstFound: () => this.listed.length && this.goTo(this.listed[0]),
      onSave: () => savePicture(this.chart, data, filters, title),
    });
    this.list = h("div");
    this.legend = legend(data, filters, colourOf, () => this.refilter());
    this.index = h("div", this.legend, this.list);
    this.details = h("div", { hidden: true, role: "region", "aria-label": "Train" });
    this.status = h("span", { role: "status" });
    const help = h("button.link.push", { type: "button", onclick: showHelp }, "Keys and gestures");
    this.side = h("aside.side", this.index, this.details);
    this.element = h(
      ".workbench",
      { onkeydown: (event) => this.#onKey(event) },
      this.toolbar.element,
      h(".stage", this.chart.element, this.chart.overview.element, h("footer.row.muted", this.status, help)),
      this.side,
    );
    this.showLine(earlier?.layout.line.route ?? data.lines[0]);
    if (earlier) this.chart.view.follow(earlier.chart.view);
    if (chosen) this.goTo(chosen, false);
  }

  showLine(route) {
    this.layout = layOut(this.data, placeLine(route, this.neighbours));
    this.toolbar.showLine(route);
    this.chart.emphasise({ sketch: null });
    this.refilter();
  }

  refilter() {
    const scene = applyFilters(this.layout, this.data, this.filters);
    this.chart.show(scene);
    const drawn = new Set(scene.paths.map((path) => path.train));
    this.drawn = this.byDeparture.filter((train) => drawn.has(train));
    const elsewhere = this.data.trains.length - new Set(this.layout.paths.map((path) => path.train)).size;
    this.status.textContent = [
      `${count(drawn.size, "train")} drawn`,
      elsewhere && `${elsewhere} only on other lines`,
      !this.data.to_scale && "distances are not to scale",
      this.data.has_more_conflicts && `only the first ${count(this.data.conflicts.length, "conflict")} are marked`,
      this.note,
    ]
      .filter(Boolean)
      .join(" · ");
    this.listTrains();
  }

  /** A search looks on every line. */
  listTrains() {
    const searching = Boolean(this.#search.trim());
    this.listed = searching
      ? search(
          this.byDeparture.filter((train) => matches(train, this.filters)),
          this.#search,
        )
      : this.drawn;
    for (const section of this.legend.filter(Boolean)) section.hidden = searching;
    replace(
      this.list,
      trainList(searching ? "Found" : "Trains", this.listed, this.colourOf, (train) => this.goTo(train)),
    );
  }

  /** Chooses a train and brings it into view, on its own line if it runs on none of this one. */
  goTo(train, focus = true) {
    const paths = () => this.layout.paths.filter((path) => path.train === train);
    if (!paths().length) {
      const known = this.data.lines.find((route) =>
        trace(placeLine(route, this.neighbours), train.route, timesOf(train)),
      );
      this.showLine(known ?? lineAlong(train.route));
    }
    this.chart.frame(paths());
    this.choose(train);
    if (focus) this.chart.element.focus({ preventScroll: true });
  }

  choose(train) {
    const { data, chart } = this;
    const index = data.trains.indexOf(train);
    const conflicts = data.conflicts.filter((conflict) => conflict.trains.includes(index));
    const rivals = train?.status === "requested" ? conflicts.flatMap((conflict) => conflict.trains) : [];
    const related = rivals.filter((other) => other !== index).map((other) => data.trains[other]);
    chart.emphasise({ chosen: train, related, conflicts, sketch: null });
    [this.index.hidden, this.details.hidden] = [Boolean(train), !train];
    if (!train) return;
    const whileChosen = (changes) => chart.emphasis.chosen === train && chart.emphasise(changes);
    const tools = {
      choose: (other) => this.goTo(other),
      relate: (related) => whileChosen({ related }),
      sketch: (times) => {
        const path = trace(this.layout.line, train.route, times);
        if (!path) return;
        whileChosen({ sketch: { ...path, train, style: "requested", colour: "#1b2533" } });
        chart.frame([path, ...this.layout.paths.filter((own) => own.train === train)]);
      },
    };
    const close = h(
      "button.compact.push",
      { type: "button", "aria-label": "Close", onclick: () => this.#letGo() },
      "✕",
    );
    const route = lineAlong(train.route);
    const leavesLine = route
      .slice(1)
      .some((station, at) => !this.layout.line.spans.has(sectionKey(route[at], station)));
    const follow = () => (this.showLine(route[0] < route.at(-1) ? route : route.toReversed()), this.goTo(train));
    const summary = trainSummary(data, train, this.colourOf(train.operator), close, leavesLine && follow);
    replace(
      this.details,
      summary,
      this.explain?.(train, tools),
      trainMoney(data, train),
      trainConflicts(data, conflicts, train, tools.choose),
      trainTimes(data, train),
    );
    this.side.scrollTop = 0;
    chart.announce(describe(data, { train }).join(". "));
  }

  #letGo() {
    this.choose(null);
    this.chart.element.focus({ preventScroll: true });
  }

  #step(by) {
    const at = this.listed.indexOf(this.chart.emphasis.chosen);
    const firstInView = this.listed.findIndex((train) => timesOf(train)[0] >= this.chart.view.time.from);
    const next = this.listed.at((at < 0 ? firstInView : at + by) % this.listed.length);
    if (next) this.goTo(next);
  }

  #onKey(event) {
    if (event.target.matches("input:not([type=checkbox]), select") || event.ctrlKey || event.metaKey || event.altKey)
      return;
    const action = {
      n: () => this.#step(1),
      p: () => this.#step(-1),
      escape: () => this.#letGo(),
      "/": () => this.toolbar.find.select(),
      "?": showHelp,
    }[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  }
}
