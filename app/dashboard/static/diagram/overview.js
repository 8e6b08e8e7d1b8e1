// The strip under the diagram: how many trains run through the whole day, and which part of it is in view.

import { h } from "../ui/dom.js";
import { MUTED, font } from "./axes.js";
import { penFor } from "./painting.js";

const HEIGHT = 34;
const BINS = 240;

export function createOverview(view, moved) {
  const element = h("canvas.overview", { "aria-hidden": "true" });
  const whole = () => view.time.high - view.time.low;
  const xOf = (time) => view.left + ((time - view.time.low) / whole()) * (view.right - view.left);
  const timeOf = (event) => view.time.low + view.shareAcross(event.offsetX) * whole();
  let running = [];
  let grip = null;

  // Dragging the window moves it; dragging anywhere else marks out a new one.
  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    const time = timeOf(event);
    grip = {
      time,
      offset: time - view.time.from,
      inside: view.overlaps({ start: time, end: time }) && view.time.isZoomed,
    };
  });
  element.addEventListener("pointermove", (event) => {
    if (!grip) return;
    const time = timeOf(event);
    if (grip.inside) view.time.show(time - grip.offset, time - grip.offset + view.time.size);
    else if (Math.abs(xOf(time) - xOf(grip.time)) > 4)
      view.time.show(Math.min(time, grip.time), Math.max(time, grip.time));
    moved();
  });
  element.addEventListener("lostpointercapture", () => (grip = null));

  function count(paths) {
    const binOf = (time) => Math.floor(((time - view.time.low) / whole()) * BINS);
    running = new Array(BINS).fill(0);
    for (const path of paths.filter(({ style }) => style !== "wish")) {
      for (let bin = Math.max(0, binOf(path.start)); bin <= Math.min(BINS - 1, binOf(path.end)); bin++) running[bin]++;
    }
  }

  function draw() {
    const pen = penFor(element, view.width, HEIGHT);
    const [most, width] = [Math.max(1, ...running), (view.right - view.left) / BINS];
    pen.fillStyle = "#c3ccd8";
    pen.beginPath();
    running.forEach((trains, bin) =>
      pen.rect(view.left + bin * width, HEIGHT - 4, width, (-trains / most) * (HEIGHT - 10)),
    );
    pen.fill();
    const window = [xOf(view.time.from), 2.5, xOf(view.time.to) - xOf(view.time.from), HEIGHT - 6];
    Object.assign(pen, { fillStyle: "#0b5fa51a", strokeStyle: "#0b5fa5" });
    pen.fillRect(...window);
    pen.strokeRect(...window);
    Object.assign(pen, { font: font(10), fillStyle: MUTED, textAlign: "right", textBaseline: "middle" });
    pen.fillText("Trains running", view.left - 16, HEIGHT / 2);
  }

  return { element, count, draw };
}
