// The grid: times along the top, stations down the side.

import { DAY, clock } from "../ui/format.js";

export const INK = "#1b2533";
export const MUTED = "#586577";
const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10_080].map((minutes) => minutes * 60);
const LABEL_HEIGHT = 13;
const KM_COLUMN = 46;

export const font = (size, weight = 400) => `${weight} ${size}px ${getComputedStyle(document.body).fontFamily}`;

export function rule(pen, colour, x1, y1, x2, y2) {
  pen.fillStyle = colour;
  pen.fillRect(Math.round(x1), Math.round(y1), Math.round(x2 - x1) || 1, Math.round(y2 - y1) || 1);
}

export function shorten(pen, text, width) {
  if (pen.measureText(text).width <= width) return text;
  const letters = [...text].slice(0, width / 3);
  while (letters.length && pen.measureText(`${letters.join("")}…`).width > width) letters.pop();
  return `${letters.join("")}…`;
}

/** The room that the stations' names need, within reason. */
export function gutterWidth(pen, stops, width) {
  pen.font = font(11.5);
  const widest = stops.reduce((most, stop) => Math.max(most, pen.measureText(stop.name).width), 30);
  return Math.ceil(Math.min(widest, 150, width / 5)) + KM_COLUMN + 20;
}

/** The time of day, with the day when it is not the service day: 25:10 is `01:10 +1`. */
export function timeOfDay(seconds) {
  const day = Math.floor(seconds / DAY);
  return clock(seconds - day * DAY) + (day ? ` ${day > 0 ? "+" : "−"}${Math.abs(day)}` : "");
}

export function drawTimes(pen, view) {
  const secondsPerPixel = view.time.size / (view.right - view.left);
  const step = TIME_STEPS.find((size) => size / secondsPerPixel >= 62) ?? TIME_STEPS.at(-1);
  const fine = TIME_STEPS.find((size) => size / secondsPerPixel >= 14 && step % size === 0) ?? step;
  const [plain, bold] = [font(11.5), font(11.5, 700)];
  Object.assign(pen, { textAlign: "center", textBaseline: "middle" });
  for (let time = Math.ceil(view.time.from / fine) * fine; time <= view.time.to; time += fine) {
    const [x, midnight, labelled] = [view.x(time), time % DAY === 0, time % step === 0];
    rule(pen, midnight ? MUTED : labelled ? "#dde2e9" : "#f1f3f7", x, view.top - (labelled ? 5 : 0), x, view.bottom);
    if (!labelled) continue;
    Object.assign(pen, { font: midnight ? bold : plain, fillStyle: time % 3600 ? MUTED : INK });
    const text = timeOfDay(time);
    if (x + pen.measureText(text).width / 2 < view.width) pen.fillText(text, x, view.top - 14);
  }
}

export function drawStations(pen, view, { stops, line }, toScale) {
  const taken = [];
  const [nameFont, kmFont] = [font(11.5), font(10)];
  Object.assign(pen, { textAlign: "right", textBaseline: "middle", font: kmFont, fillStyle: MUTED });
  if (toScale) pen.fillText("km", KM_COLUMN - 8, view.top - 14);
  drawTracks(pen, view, line);
  for (const stop of stops) {
    const y = view.y(stop.km);
    if (y < view.top || y > view.bottom) continue;
    const labelled = taken.every((other) => Math.abs(other - y) >= LABEL_HEIGHT);
    rule(pen, labelled ? "#dde2e9" : "#f1f3f7", view.left, y, view.right, y);
    rule(pen, labelled ? INK : "#b4bdc9", view.left - 12, y, view.left, y);
    if (!labelled) continue;
    taken.push(y);
    Object.assign(pen, { font: nameFont, fillStyle: INK });
    pen.fillText(shorten(pen, stop.name, view.left - KM_COLUMN - 16), view.left - 16, y + 0.5);
    Object.assign(pen, { font: kmFont, fillStyle: MUTED });
    if (toScale) pen.fillText(stop.km.toFixed(line.length < 1000 ? 1 : 0), KM_COLUMN - 8, y + 0.5);
  }
}

/** One stroke beside the names for each track, up to four. */
function drawTracks(pen, view, { stops }) {
  for (let index = 1; index < stops.length; index++) {
    const top = Math.max(view.y(stops[index - 1].km), view.top);
    const bottom = Math.min(view.y(stops[index].km), view.bottom);
    const tracks = Math.min(stops[index].tracksBefore, 4);
    for (let track = 0; track < tracks && top < bottom; track++) {
      const x = view.left - 6 - tracks + 2 * track;
      rule(pen, "#8894a4", x, top, x, bottom);
    }
  }
}
