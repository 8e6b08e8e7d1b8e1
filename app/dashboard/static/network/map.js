// The canvas on which a network is drawn. Stations go by index, and a section is `{from, to, tracks}`.

import { INK, font } from "../diagram/axes.js";
import { followPointers, placeOf } from "../diagram/gestures.js";
import { penFor } from "../diagram/painting.js";
import { distanceToRun } from "../diagram/picking.js";
import { h } from "../ui/dom.js";
import { count } from "../ui/format.js";

export const [CLOSED, CHANGED, ESTIMATED] = ["#cc3311", "#8fdcc2", "#f6c9a0"];
const [MARGIN, LABEL_CELL, MOST_LABELS, SLANT] = [45, 10, 150, -Math.PI / 4];
const KEY_STEPS = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80] };
const KEY_ZOOMS = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };

/** Single track is a thin line, and each pair of tracks widens it. */
export const widthOf = (tracks) => (tracks === 1 ? 1.2 : Math.min(tracks, 6) + 1.5);

export class NetworkMap {
  /** `colourOf(section)` colours a section, `closed`, `changed` and `chosen` are sections, and `station` is the one chosen. */
  look = { colourOf: () => INK, closed: [], changed: [], chosen: [], station: null };
  #canvas = h("canvas");
  #frame = 0;
  #framed = null; // the stations to keep in view until the user moves the map

  /** `onPick({station} | {section} | {}, event)` hears of a click. */
  constructor({ names, sections, neighbours, points, isSchematic }, onPick) {
    Object.assign(this, { names, sections, neighbours, points, isSchematic });
    const weight = (station) => (neighbours[station].size === 2 ? 0 : neighbours[station].size);
    this.stations = [...names.keys()].filter((station) => points[station]).sort((a, b) => weight(b) - weight(a));
    this.element = h(".chart", { tabindex: 0, role: "application", "aria-roledescription": "map" }, this.#canvas);
    followPointers(this.element, {
      dragged: (from, to, other) => {
        const apart = (place) => Math.hypot(place.x - other.x, place.y - other.y) || 1;
        if (other) this.zoom(apart(to) / apart(from), other);
        else this.#pan(to.x - from.x, to.y - from.y);
      },
      hovered: (place) =>
        this.element.classList.toggle("over-train", Object.keys(place ? this.#pick(place, 7) : {}).length > 0),
      clicked: (place, reach, event) => onPick(this.#pick(place, reach), event),
    });
    const onWheel = (event) => {
      event.preventDefault();
      const turn = Math.max(-150, Math.min(150, event.deltaY * (event.deltaMode ? 30 : 1)));
      this.zoom(Math.exp(-turn / 300), placeOf(event, this.element));
    };
    this.element.addEventListener("wheel", onWheel, { passive: false });
    this.element.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (KEY_STEPS[event.key]) this.#pan(...KEY_STEPS[event.key]);
      else if (KEY_ZOOMS[event.key]) this.zoom(KEY_ZOOMS[event.key]);
      else if (event.key === "0") this.frame();
      else return;
      event.preventDefault();
    });
    new ResizeObserver(() => this.show()).observe(this.element);
    this.frame();
  }

  show(changes) {
    Object.assign(this.look, changes);
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  /** Brings these stations into view. */
  frame(stations = this.stations) {
    const placed = stations.filter((station) => this.points[station]);
    if (placed.length) this.#framed = placed;
    this.show();
  }

  zoom(factor, { x, y } = { x: this.element.clientWidth / 2, y: this.element.clientHeight / 2 }) {
    this.scale *= factor;
    this.#pan((factor - 1) * (this.origin[0] - x), (factor - 1) * (this.origin[1] - y));
  }

  #pan(across, down) {
    this.origin = [this.origin[0] + across, this.origin[1] + down];
    this.#framed = null;
    this.show();
  }

  #fit(width, height) {
    const [across, down] = [0, 1].map((axis) => {
      const values = this.#framed.map((station) => this.points[station][axis]).sort((a, b) => a - b);
      return { middle: (values[0] + values.at(-1)) / 2, size: values.at(-1) - values[0] };
    });
    const scale = Math.min(
      (width - 3 * MARGIN) / across.size,
      (height - (this.isSchematic ? 4 : 1.2) * MARGIN) / down.size,
    );
    this.scale = Number.isFinite(scale) ? scale : (this.scale ?? 1);
    this.origin = [(width - MARGIN) / 2 - across.middle * this.scale, height / 2 - down.middle * this.scale];
  }

  #at(station) {
    const [x, y] = this.points[station] ?? [NaN, NaN];
    return [this.origin[0] + x * this.scale, this.origin[1] + y * this.scale];
  }

  #pick({ x, y }, reach) {
    if (!this.origin) return {};
    let found = {};
    for (const section of this.sections) {
      const distance = distanceToRun(x, y, ...this.#at(section.from), ...this.#at(section.to));
      if (distance < reach) [found, reach] = [{ section }, distance];
    }
    if (!found.section) return found;
    const [from, to] = [found.section.from, found.section.to].map((end) =>
      Math.hypot(this.#at(end)[0] - x, this.#at(end)[1] - y),
    );
    const isOnStation = Math.min(from, to) < Math.min(6, Math.max(from, to) / 4);
    return isOnStation ? { station: from < to ? found.section.from : found.section.to } : found;
  }

  #draw() {
    this.#frame = 0;
    const [width, height] = [this.element.clientWidth, this.element.clientHeight];
    if (!width || !height || !this.stations.length) return;
    if (this.#framed) this.#fit(width, height);
    const pen = penFor(this.#canvas, width, height);
    const isInside = ([x, y]) => x > 0 && x < width && y > 0 && y < height;
    const inView = this.stations.filter((station) => isInside(this.#at(station)));
    this.element.ariaLabel = `Map with ${count(inView.length, "station")} in view`;
    const thickness = inView.length > 1000 ? 0.45 : 1;
    const stroke = (sections, styleOf) => {
      const paths = new Map(); // one stroke for each style is many times quicker than one for each section
      for (const section of sections) {
        const [from, to, style] = [this.#at(section.from), this.#at(section.to), styleOf(section).join(" ")];
        const misses = (axis, size) => Math.max(from[axis], to[axis]) < 0 || Math.min(from[axis], to[axis]) > size;
        if (misses(0, width) || misses(1, height)) continue;
        if (!paths.has(style)) paths.set(style, new Path2D());
        paths.get(style).moveTo(...from);
        paths.get(style).lineTo(...to);
      }
      for (const [style, path] of paths) {
        const [strokeStyle, lineWidth] = style.split(" ");
        Object.assign(pen, { strokeStyle, lineWidth: lineWidth * thickness, lineCap: "round" }).stroke(path);
      }
    };
    const { colourOf, closed, changed, chosen, station } = this.look;
    stroke(chosen, () => ["#fbeaa5", 24]);
    stroke(changed, () => [CHANGED, 17]);
    stroke(this.sections.filter(({ source }) => source.estimated), ({ tracks }) => [ESTIMATED, widthOf(tracks) + 6]);
    stroke(closed, () => [CLOSED, 13]);
    stroke(closed, () => ["#fff", 8]);
    stroke(this.sections, (section) => [colourOf(section), widthOf(section.tracks)]);
    const marked = [station, chosen[0]?.from, chosen.at(-1)?.to].filter((one) => this.points[one]);
    const isCrowded = inView.length > 400;
    const named = this.#label(pen, [...marked, ...inView.slice(0, isCrowded ? MOST_LABELS : undefined)]);
    Object.assign(pen, { fillStyle: "#fff", strokeStyle: INK, lineWidth: 1 });
    for (const one of [...(isCrowded ? [] : inView.filter((one) => this.#standsClear(one))), ...named, ...marked]) {
      pen.beginPath();
      pen.arc(...this.#at(one), one === station ? 6 : 2.5, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }

  /** The way on the screen to each of a station's neighbours. */
  #waysFrom(station) {
    const [x, y] = this.#at(station);
    return [...this.neighbours[station].keys()].map((next) => [this.#at(next)[0] - x, this.#at(next)[1] - y]);
  }

  /** Dots that crowd together would hide the line. */
  #standsClear(station) {
    return this.#waysFrom(station).every((way) => Math.hypot(...way) > 10);
  }

  /** Names go wherever there is room, junctions and ends first. Gives the stations that got theirs. */
  #label(pen, stations) {
    const [taken, angle] = [new Set(), this.isSchematic ? SLANT : 0];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    Object.assign(pen, { font: font(11), textBaseline: "middle", lineJoin: "round", lineWidth: 3 });
    Object.assign(pen, { strokeStyle: "#ffffffdd", fillStyle: INK }).save();
    pen.rotate(angle);
    const named = [];
    for (const station of stations) {
      const [[across, down], name] = [this.#at(station), this.names[station]];
      const level = !angle && this.#waysFrom(station).find(([right, lower]) => right > 2 * Math.abs(lower));
      const offLine = level ? (level[1] > 0 ? -10 : 10) : 0;
      const [x, y] = [across * cos + down * sin + 9, down * cos - across * sin + offLine];
      const cells = [];
      for (let along = 0, length = pen.measureText(name).width; along < length + LABEL_CELL; along += LABEL_CELL) {
        for (const side of [-5, 5])
          cells.push(Math.floor((x + along) / LABEL_CELL) * 4096 + Math.floor((y + side) / LABEL_CELL));
      }
      if (cells.some((cell) => taken.has(cell))) continue;
      cells.forEach((cell) => taken.add(cell));
      pen.strokeText(name, x, y);
      pen.fillText(name, x, y);
      named.push(station);
    }
    pen.restore();
    return named;
  }
}
