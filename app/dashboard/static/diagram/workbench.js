// The whole diagram: toolbar, chart and side panel, kept in step.

import { colourScale } from "../ui/colours.js";
import { dayText, nearestDay, patternOf } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { count, parseClock } from "../ui/format.js";
import { INK } from "./axes.js";
import { Chart } from "./chart.js";
import { datePicker } from "./date-picker.js";
import { Days } from "./days.js";
import { describe, timesOf, trainConflicts, trainDays, trainMoney, trainSummary, trainTimes } from "./details.js";
import { legend, operatorsOf } from "./legend.js";
import { lineAlong, neighboursOf, placeLine, sectionKey, spanOn, trace } from "./lines.js";
import { savePicture } from "./picture.js";
import { applyFilters, layOut, matches } from "./scene.js";
import { createToolbar, showHelp } from "./toolbar.js";
import { search, trainList } from "./train-list.js";

/**
 * `data` is a reply of the diagram route. `leading` goes first in the toolbar, `banner` above the chart, and `chosen`
 * is a train to start on. `explain(train, tools)` gives further sections for a train's panel. `earlier` is a workbench
 * on the same network, whose line and zoom carry over. `date` is the one to start on in a period, and `keep` hears of
 * the date and the train whenever they change.
 */
export class Workbench {
  #search = "";
  #pinned = [];

  constructor(data, { title, leading, banner, chosen, explain, note, earlier, date, keep }) {
    const hasResult = data.trains.some((train) => train.granted && train.status !== "sold");
    // Beside a result, the conflicts that it resolved are there on request.
    const filters = {
      hiddenOperators: new Set(),
      hiddenLayers: new Set(hasResult ? ["conflict"] : []),
      service: "",
      direction: "",
    };
    const colourOf = colourScale(operatorsOf(data).map(([name]) => name));
    const [neighbours, days] = [neighboursOf(data), new Days(data)];
    Object.assign(this, { data, title, explain, note, keep, filters, colourOf, neighbours, days });
    this.day = days.dayOf(date);
    this.datePicker = days.dates && datePicker(days, this.day, (day) => this.#showDay(day));
    const isSold = ({ status }) => status === "sold"; // other rounds' paths come after this round's trains
    this.byDeparture = data.trains.toSorted((a, b) => isSold(a) - isSold(b) || timesOf(a)[0] - timesOf(b)[0]);
    this.chart = new Chart({
      colourOf,
      toScale: data.to_scale,
      describe: (found) => describe(data, found),
      onPick: ({ train, conflict }) => this.choose(train ?? data.trains[conflict?.trains[0]] ?? null),
    });
    this.toolbar = createToolbar(data, {
      filters,
      neighbours,
      leading: [leading, this.datePicker?.element],
      chart: this.chart,
      onLine: (route) => this.showLine(route),
      onFilter: () => this.refilter(),
      onFind: (text) => ((this.#search = text), this.choose(null), this.listTrains()),
      onFirstFound: () => this.listed.length && this.goTo(this.listed[0]),
      onSave: () =>
        savePicture(this.chart, data, filters, days.dates ? `${title}, ${dayText(days.dates[this.day])}` : title),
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
      h(".stage", banner, this.chart.element, this.chart.overview.element, h("footer.row.muted", this.status, help)),
      this.side,
    );
    this.showLine(earlier?.layout.line.route ?? data.lines[0]);
    if (earlier) this.chart.view.follow(earlier.chart.view);
    if (chosen) this.goTo(chosen, false);
  }

  showLine(route) {
    this.layout = layOut(this.data, placeLine(route, this.neighbours), this.days, this.day);
    this.toolbar.showLine(route);
    this.chart.emphasise({ sketch: null, place: null, hits: [] });
    this.refilter();
  }

  /** Draws these `{train, times}` over all else, on their days. */
  pin(paths) {
    this.#pinned = paths;
    const today = paths.filter(({ train }) => this.days.runs(train, this.day));
    this.chart.emphasise({ pins: today.map(({ train, times }) => this.#sketchOf(train, times)).filter(Boolean) });
  }

  #sketchOf(train, times) {
    const path = trace(this.layout.line, train.route, times);
    return path && { ...path, train, style: "requested", colour: INK };
  }

  #showDay(day) {
    this.day = day;
    this.keep?.({ date: this.days.dates[day] });
    this.layout = layOut(this.data, this.layout.line, this.days, day);
    this.refilter();
  }

  /** Brings an hour of one section into view. `from` and `to` are station ids. */
  showPlace(from, to, hour) {
    const ends = [from, to].map((id) => this.data.stations.findIndex((station) => station.id === id));
    if (!this.neighbours[ends[0]]?.has(ends[1])) return;
    const holdsIt = (route) => placeLine(route, this.neighbours).spans.has(sectionKey(...ends));
    this.showLine(this.data.lines.find(holdsIt) ?? ends);
    const span = this.layout.line.spans.get(sectionKey(...ends));
    const [low, high, room] = [Math.min(...span), Math.max(...span), 2 * Math.abs(span[1] - span[0])];
    const place = { start: hour * 3600, end: (hour + 1) * 3600, span };
    this.chart.frame([{ ...place, low: low - room, high: high + room }]);
    this.chart.emphasise({ place });
  }

  refilter() {
    const scene = applyFilters(this.layout, this.data, this.filters);
    this.chart.show(scene);
    this.pin(this.#pinned);
    const ofToday = (paths) => new Set(paths.filter((path) => !path.offset).map((path) => path.train));
    const drawn = ofToday(scene.paths);
    this.drawn = this.byDeparture.filter((train) => drawn.has(train));
    const elsewhere = this.layout.today.length - ofToday(this.layout.paths).size;
    this.status.textContent = [
      `${count(drawn.size, "train")} drawn`,
      elsewhere && `${elsewhere} only on other lines`,
      scene.paths.some((path) => path.offset) && "with those of the days around it",
      !this.data.to_scale && "distances are not to scale",
      this.data.has_more_conflicts && `only the first ${count(this.data.conflicts.length, "conflict")} are marked`,
      this.note,
    ]
      .filter(Boolean)
      .join(" · ");
    this.listTrains();
  }

  /** A search looks on every line and date. */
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

  /** Chooses a train and brings it into view, on a line and a date of its own if these are not. */
  goTo(train, focus = true) {
    if (!this.days.runs(train, this.day)) this.datePicker.choose(nearestDay(this.days.patternOf(train), this.day));
    const paths = () => this.#pathsOf(train);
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

  #pathsOf(train) {
    return this.layout.paths.filter((path) => path.train === train && !path.offset);
  }

  choose(train) {
    const { data, chart } = this;
    const index = data.trains.indexOf(train);
    const conflicts = data.conflicts.filter((conflict) => conflict.trains.includes(index));
    const rivals = train?.status === "requested" ? conflicts.flatMap((conflict) => conflict.trains) : [];
    const related = rivals.filter((other) => other !== index).map((other) => data.trains[other]);
    chart.emphasise({ chosen: train, related, conflicts, sketch: null, hits: [], caption: "" });
    chart.onGrab = null;
    [this.index.hidden, this.details.hidden] = [Boolean(train), !train];
    this.keep?.({ operator: train?.operator, train: train?.id });
    if (!train) return;
    const tools = this.#toolsFor(train);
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
      trainDays(this.days, train, this.datePicker?.choose),
      this.explain?.(train, tools),
      trainMoney(data, train),
      trainConflicts(data, conflicts, train, tools.choose),
      trainTimes(data, train),
    );
    this.side.scrollTop = 0;
    chart.announce(describe(data, { train }).join(". "));
  }

  chooseAgain() {
    this.choose(this.chart.emphasis.chosen);
  }

  /** What the sections of a train's panel can do to the diagram, for as long as it stays chosen. */
  #toolsFor(train) {
    const { chart, data } = this;
    const whileChosen = (changes) => chart.emphasis.chosen === train && chart.emphasise(changes);
    const indexOf = (id) => data.stations.findIndex((station) => station.id === id);
    const draw = (times) => whileChosen({ sketch: this.#sketchOf(train, times) });
    const markOf = ({ from, to, station, start, end }) => {
      const span = start && spanOn(this.layout.line, { from: indexOf(station ?? from), to: indexOf(station ?? to) });
      return span ? { span, start: parseClock(start), end: parseClock(end ?? start) } : [];
    };
    return {
      draw,
      choose: (other) => this.goTo(other),
      showDayOf: (days) => days && this.datePicker.choose(nearestDay(patternOf(days, this.days.dates), this.day)),
      relate: (related) => whileChosen({ related }),
      mark: (reasons) => whileChosen({ hits: reasons.flatMap(markOf), conflicts: [] }),
      caption: (caption) => whileChosen({ caption }),
      letDrag: (onGrab) => (chart.onGrab = onGrab),
      sketch: (times) => {
        draw(times);
        if (chart.emphasis.sketch) chart.frame([chart.emphasis.sketch, ...this.#pathsOf(train)]);
      },
    };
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
      "[": () => this.datePicker?.step(-1),
      "]": () => this.datePicker?.step(1),
      escape: () => this.#letGo(),
      "/": () => this.toolbar.find.select(),
      "?": showHelp,
    }[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  }
}
