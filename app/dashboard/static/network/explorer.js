// The map with its search and side panel: find a station, and choose a section or a stretch.

import { shortestWay } from "../actions/ways.js";
import { INK } from "../diagram/axes.js";
import { graphOf } from "../diagram/lines.js";
import { h, replace } from "../ui/dom.js";
import { byName, count, number, percent, sum } from "../ui/format.js";
import { button, facts, toast } from "../ui/parts.js";
import { stretchText } from "./closures.js";
import { placeStations } from "./layout.js";
import { CHANGED, CLOSED, ESTIMATED, NetworkMap, widthOf } from "./map.js";

const MOST_FOUND = 30;
const UNUSED = "#b4bdc9";
const USE_SHADES = ["#74add6", "#2f74b3", "#14508f", "#061c40"];
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const link = (text, onclick) => h("button.link", { type: "button", onclick }, text);

function spanText(values, format = number) {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  return sorted[0] === sorted.at(-1) ? format(sorted[0]) : `${format(sorted[0])} to ${format(sorted.at(-1))}`;
}

/**
 * `capacity` and `closures` are those of a round, if one is shown. `actions` gives the buttons for what is chosen: a
 * `{station}`, or a `{title, route, sections}` with station ids and the network's own sections. `keep` hears of a stretch.
 * `laid` says where that round's sections lie, if it is on another version.
 */
export class Explorer {
  #route = null;
  #extending = false;
  #picks = 0;

  constructor(network, { leading, banner, capacity, closures = [], laid = [], daysText, actions, query, keep }) {
    const graph = graphOf(network);
    const names = network.stations.map(({ id, name }) => name ?? id);
    Object.assign(this, graph, {
      network,
      names,
      daysText,
      actions,
      keep,
      nameOf: (id) => names[graph.index.get(id)] ?? id,
    });
    this.searchable = network.stations.map(({ id }, at) => plain(`${names[at]} ${id}`));
    const here = new Map(laid.map(({ ends, sections }) => [JSON.stringify(ends), sections]));
    const sectionsOf = (...ends) =>
      (here.get(JSON.stringify(ends)) ?? [ends]).map((way) => this.#between(...way)).filter(Boolean);
    this.use = new Map();
    for (const { from, to, hours } of capacity?.sections ?? []) {
      for (const section of sectionsOf(from, to))
        this.use.set(section, Math.max(this.use.get(section) ?? 0, ...hours.map(({ use }) => use)));
    }
    this.closures = closures.map((closure) => {
      const ids = [closure.from, ...closure.via, closure.to];
      return { ...closure, sections: ids.slice(1).flatMap((id, at) => sectionsOf(ids[at], id)) };
    });
    const layout = placeStations(network.stations, graph.neighbours);
    this.map = new NetworkMap({ ...graph, names, ...layout }, (found, event) => this.#pick(found, event.shiftKey));
    const shade = (use) => (use ? USE_SHADES[Math.min(3, Math.floor(use * 4))] : UNUSED);
    this.map.show({
      colourOf: (section) => (capacity ? shade(this.use.get(section)) : INK),
      closed: this.closures.flatMap(({ sections }) => sections),
    });
    this.key = this.#key();
    this.side = h("aside.side", { "aria-label": "On the map", "aria-live": "polite" }, this.key);
    const find = h("input", {
      type: "search",
      placeholder: "Find a station",
      "aria-label": "Find a station",
      oninput: () => this.#search(find.value),
      onkeydown: ({ key }) => key === "Enter" && this.side.querySelector(".train-list button")?.click(),
    });
    const mover = (symbol, label, onclick) => h("button", { type: "button", "aria-label": label, onclick }, symbol);
    const note = layout.isSchematic
      ? "A schematic, since the stations have no positions"
      : "Straight lines between the stations";
    this.element = h(
      ".workbench",
      h(
        ".toolbar.row",
        find,
        leading,
        h(
          ".row.push",
          mover("−", "Zoom out", () => this.map.zoom(1 / 1.6)),
          mover("+", "Zoom in", () => this.map.zoom(1.6)),
          mover("Fit", "Fit everything", () => this.map.frame()),
        ),
      ),
      h(
        ".stage",
        banner,
        this.map.element,
        h(
          "footer.row.muted",
          `${count(names.length, "station")} · ${count(graph.sections.length, "section")} · ${note}`,
        ),
      ),
      this.side,
    );
    const [from, to] = ["from", "to"].map((end) => this.index.get(query.get(end)));
    if (from !== undefined && to !== undefined) this.#chooseStretch([from], [to]);
  }

  /** `changed` is the set of the network's own sections and stations that have been edited in place. */
  showChanges(changed) {
    for (const section of this.sections) section.tracks = section.source.tracks ?? 2;
    this.network.stations.forEach(({ id, name }, at) => (this.names[at] = name ?? id));
    this.key = this.#key(changed.size > 0);
    this.map.show({ changed: this.sections.filter(({ source }) => changed.has(source)) });
    const { station } = this.map.look;
    if (station === null) this.#chooseRoute(this.#route);
    else replace(this.side, this.#stationPanel(station), this.key);
  }

  #between(from, to) {
    return this.neighbours[this.index.get(from)]?.get(this.index.get(to));
  }

  /** The longest of the ways from one of `starts` to one of `ends`, unless something else is picked meanwhile. */
  async #chooseStretch(starts, ends) {
    const [pick, idOf] = [this.#picks, (station) => this.network.stations[station].id];
    const pairs = starts.flatMap((from) => ends.filter((to) => to !== from).map((to) => [idOf(from), idOf(to)]));
    try {
      const ways = await Promise.all(pairs.map((pair) => shortestWay(this.network, ...pair)));
      const longest = ways.sort((a, b) => b.length - a.length)[0];
      if (pick === this.#picks) this.#chooseRoute(longest?.map((id) => this.index.get(id)));
    } catch (error) {
      toast(error.message, "bad");
    }
  }

  #key(hasChanges) {
    const entry = (text, borderTop) => h("span.named", h("span.stroke", { style: { borderTop } }), text);
    const line = (text, colour, tracks = 2) => entry(text, `${widthOf(tracks)}px solid ${colour}`);
    return h(
      "section",
      h("p.muted", "Choose a section or a station. With Shift, a second choice makes a stretch."),
      [line("Single track", INK, 1), line("Two tracks", INK), line("Four tracks", INK, 4)],
      this.sections.some(({ source }) => source.estimated) && entry("Estimated", `7px solid ${ESTIMATED}`),
      this.closures.length > 0 && entry("Closed at some time", `9px double ${CLOSED}`),
      hasChanges && entry("Changed, not yet saved", `9px solid ${CHANGED}`),
      this.use.size > 0 && [
        h("h3", "Use in its fullest hour"),
        line("No train", UNUSED),
        USE_SHADES.map((shade, at) => line(`${25 * at}–${25 * (at + 1)}%`, shade)),
      ],
    );
  }

  #search(text) {
    const wanted = plain(text.trim());
    if (!wanted) return replace(this.side, this.key);
    const rank = (station) => Number(!this.searchable[station].startsWith(wanted));
    const found = [...this.names.keys()]
      .filter((station) => this.searchable[station].includes(wanted))
      .sort((a, b) => rank(a) - rank(b) || byName(this.names[a], this.names[b]));
    const go = async (station) => {
      const around = [...this.neighbours[station].keys()].flatMap((next) => [...this.neighbours[next].keys()]);
      await this.#pick({ station });
      this.map.frame(this.#route ?? [station, ...this.neighbours[station].keys(), ...around]);
    };
    const row = (station) =>
      h("button", { type: "button", onclick: () => go(station) }, h("span.clip", this.names[station]));
    replace(
      this.side,
      h("section", h("h3", `Found (${number(found.length)})`), h(".train-list", found.slice(0, MOST_FOUND).map(row))),
    );
  }

  #pick({ station, section }, withShift) {
    this.#picks++;
    const ends = section ? [section.from, section.to] : station === undefined ? [] : [station];
    const earlier = this.#route
      ? [this.#route[0], this.#route.at(-1)]
      : [this.map.look.station].filter((one) => one !== null);
    if ((withShift || this.#extending) && ends.length && earlier.length) return this.#chooseStretch(earlier, ends);
    if (station === undefined) return this.#chooseRoute(ends);
    this.#chooseRoute(null);
    this.map.show({ station });
    replace(this.side, this.#stationPanel(station), this.key);
  }

  #chooseRoute(route) {
    [this.#route, this.#extending] = [route?.length > 1 ? route : null, false];
    const ids = this.#route?.map((station) => this.network.stations[station].id) ?? [];
    const chosen = ids.slice(1).map((id, at) => this.#between(ids[at], id));
    this.keep({ from: ids[0], to: ids.at(-1) });
    this.map.show({ chosen, station: null });
    replace(this.side, this.#route && this.#stretchPanel(ids, chosen), this.key);
  }

  #extender() {
    const start = () => {
      this.#extending = true;
      control.replaceWith(h("p.muted", "Now choose or find its other end."));
    };
    const control = button("Extend to a stretch", start, "compact");
    return control;
  }

  #stationPanel(station) {
    const { id, km, tracks, overtaking, standing_minutes: standing, track_length_m: length } = this.network.stations[station];
    const onward = (next) =>
      h(
        "li",
        link(this.names[next], () => this.#chooseRoute([station, next])),
      );
    return h(
      "section",
      h("h2", this.names[station]),
      facts(
        ["Id", id],
        km !== undefined && ["km", number(km)],
        ["Tracks", tracks ?? "No limit"],
        ["Overtaking", overtaking === false ? "No" : "Yes"],
        standing > 0 && ["Standing", `${number(standing)} min`],
        length && ["Track length", `${number(length)} m`],
      ),
      h("h3", "Sections to"),
      h("ul", [...this.neighbours[station].keys()].map(onward)),
      h(".row", this.#extender(), this.actions({ station: this.network.stations[station] })),
    );
  }

  #stretchPanel(ids, chosen) {
    const own = chosen.map(({ source }) => source);
    const estimated = own.filter((section) => section.estimated).length;
    const blocks = own.filter((section) => section.absolute_block).length;
    const speeds = own.map((section) => section.speed_kmh).filter(Boolean);
    const title = stretchText({ from: ids[0], to: ids.at(-1) }, this.nameOf);
    const headway = (kind) => `${spanText(own.map((section) => section[`${kind}_headway_minutes`]))} min`;
    const closures = this.closures.filter(({ sections }) => sections.some((section) => chosen.includes(section)));
    const closureLine = (closure) =>
      h(
        "li",
        [stretchText(closure, this.nameOf), `${closure.start}–${closure.end}`, this.daysText?.(closure.days)]
          .filter(Boolean)
          .join(", "),
      );
    return h(
      "section",
      h("h2", title),
      facts(
        chosen.length > 1 && ["Sections", number(chosen.length)],
        chosen.every(({ isMeasured }) => isMeasured) && ["Length", `${number(sum(chosen, ({ km }) => km))} km`],
        ["Tracks", spanText(chosen.map(({ tracks }) => tracks))],
        ["Departure headway", headway("departure")],
        ["Arrival headway", headway("arrival")],
        speeds.length > 0 && ["Speed", `${spanText(speeds)} km/h`],
        blocks > 0 && ["Absolute block", blocks < own.length ? count(blocks, "section") : "Yes"],
        estimated > 0 && ["Estimated", estimated < own.length ? count(estimated, "section") : "Yes, by an importer"],
        this.use.size > 0 && [
          "Use in its fullest hour",
          spanText(
            chosen.map((section) => this.use.get(section) ?? 0),
            percent,
          ),
        ],
      ),
      closures.length > 0 && [h("h3", "Closures"), h("ul", closures.map(closureLine))],
      h(".row", this.#extender(), this.actions({ title, route: ids, sections: own })),
    );
  }
}
