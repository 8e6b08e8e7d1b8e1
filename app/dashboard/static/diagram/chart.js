// The canvas on which the diagram is drawn, with its tooltip. It knows nothing of the toolbar or the API.

import { h, replace } from "../ui/dom.js";
import { gutterWidth, timeOfDay } from "./axes.js";
import { listen } from "./gestures.js";
import { createOverview } from "./overview.js";
import { paintEmphasis, paintScene, penFor } from "./painting.js";
import { nearestPath, pick } from "./picking.js";
import { Viewport } from "./viewport.js";

export class Chart {
  view = new Viewport();
  emphasis = {
    chosen: null,
    hovered: null,
    related: [],
    conflicts: [],
    hits: [],
    pins: [],
    sketch: null,
    place: null,
    caption: "",
  };
  /** If set, the chosen train can be dragged: `onGrab(times)` gives a function that takes the seconds dragged. */
  onGrab = null;
  #canvases = [h("canvas"), h("canvas")];
  #tooltip = h(".tooltip", { hidden: true });
  #caption = h(".caption.outcome", { "aria-hidden": "true" });
  #announcer = h("span.unseen", { "aria-live": "polite" });
  #sceneIsStale = true;
  #frame = 0;

  /** `describe(found)` gives a tooltip's lines, and `onPick(found)` hears of a click. */
  constructor({ colourOf, toScale, describe, onPick }) {
    Object.assign(this, { colourOf, toScale, describe });
    const properties = { tabindex: 0, role: "application", "aria-roledescription": "time-space diagram" };
    this.element = h(".chart", properties, this.#canvases, this.#tooltip, this.#caption, this.#announcer);
    this.overview = createOverview(this.view, () => this.redraw());
    listen(this.element, this.view, {
      grab: (place, reach) => this.#grab(place, reach),
      moved: () => (this.#hover(null), this.redraw()),
      hovered: (place) => this.#hover(place),
      clicked: ({ x, y }, reach) => onPick(pick(this.view, this.scene, x, y, reach)),
    });
    new ResizeObserver(() => this.redraw()).observe(this.element);
  }

  show(scene) {
    const newLine = this.scene?.line !== scene.line;
    const { time, distance } = this.view;
    const zoomed = time.isZoomed;
    this.scene = scene;
    this.view.setLimits(scene);
    if (newLine) distance.show(distance.low, distance.high);
    if (zoomed) time.show(time.from, time.to);
    else time.show(time.low, time.high);
    this.overview.count(scene.paths);
    this.redraw();
  }

  emphasise(changes) {
    this.#caption.textContent = Object.assign(this.emphasis, changes).caption;
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  /** Brings paths into view with their surroundings. */
  frame(paths) {
    const [start, end] = [Math.min(...paths.map((path) => path.start)), Math.max(...paths.map((path) => path.end))];
    const [low, high] = [Math.min(...paths.map((path) => path.low)), Math.max(...paths.map((path) => path.high))];
    const margin = Math.max(1200, (end - start) / 2);
    this.view.time.show(start - margin, end + margin);
    this.view.distance.show(low - (high - low) / 4, high + (high - low) / 4);
    this.redraw();
  }

  /** Tells a screen reader. */
  announce(text) {
    this.#announcer.textContent = text;
  }

  redraw() {
    this.#sceneIsStale = true;
    this.emphasise({});
  }

  paint(pen) {
    paintScene(pen, this.view, this.scene, this);
    paintEmphasis(pen, this.view, this.scene, { ...this.emphasis, hovered: null, colourOf: this.colourOf });
  }

  #draw() {
    this.#frame = 0;
    const { view, scene, element, colourOf } = this;
    const [width, height] = [element.clientWidth, element.clientHeight];
    if (!width || !height) return;
    if (this.#sceneIsStale) {
      const pen = penFor(this.#canvases[0], width, height);
      view.resize(width, height);
      view.left = gutterWidth(pen, scene.stops, width);
      paintScene(pen, view, scene, this);
      this.overview.draw();
      this.#sceneIsStale = false;
      const [from, to] = [view.time.from, view.time.to].map((time) => timeOfDay(Math.round(time / 60) * 60));
      element.ariaLabel = `Time-space diagram from ${from} to ${to}`;
    }
    paintEmphasis(penFor(this.#canvases[1], width, height), view, scene, { ...this.emphasis, colourOf });
  }

  #pathToDrag({ x, y }, reach) {
    const { chosen, sketch, pins } = this.emphasis;
    if (!this.onGrab) return null;
    const own = [sketch, ...pins, ...this.scene.allPaths].filter((path) => path?.train === chosen && !path.offset);
    return nearestPath(this.view, own, x, y, reach);
  }

  #grab(place, reach) {
    const path = this.#pathToDrag(place, reach);
    const drag = path && this.onGrab(path.times);
    return drag && ((to) => (this.#hover(null), drag(this.view.timeAt(to.x) - this.view.timeAt(place.x))));
  }

  #hover(place) {
    const isOnHandle = Boolean(place && this.#pathToDrag(place, 7));
    this.element.classList.toggle("over-handle", isOnHandle);
    const found = isOnHandle
      ? { train: this.emphasis.chosen }
      : place
        ? pick(this.view, this.scene, place.x, place.y, 7)
        : {};
    const lines = this.describe(found);
    const tooltip = this.#tooltip;
    tooltip.hidden = !lines;
    this.element.classList.toggle("over-train", Boolean(found.train || found.conflict));
    if ((found.train ?? null) !== this.emphasis.hovered) this.emphasise({ hovered: found.train ?? null });
    if (!lines) return;
    replace(
      tooltip,
      h("p", h("strong", lines[0])),
      lines.slice(1).map((line) => h("p", line)),
    );
    const beside = (at, size, room) => `${Math.max(0, at + 14 + size > room ? at - 14 - size : at + 14)}px`;
    tooltip.style.left = beside(place.x, tooltip.offsetWidth, this.view.width);
    tooltip.style.top = beside(place.y, tooltip.offsetHeight, this.view.height);
  }
}
