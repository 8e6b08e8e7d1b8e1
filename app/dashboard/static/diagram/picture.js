// The diagram as a PNG, with a title and a legend so that it can be read on its own.

import { h, saveFile } from "../ui/dom.js";
import { INK, font, shorten } from "./axes.js";
import { MARK, drawMark, layersOf, operatorsOf } from "./legend.js";
import { penFor } from "./painting.js";

const [MARGIN, HEADER, ENTRY_WIDTH, ENTRY_HEIGHT] = [14, 34, 190, 20];

export async function savePicture(chart, data, filters, title) {
  const { width, height } = chart.view;
  const entries = [
    ...operatorsOf(data)
      .filter(([name]) => !filters.hiddenOperators.has(name))
      .map(([label]) => ({ label })),
    ...layersOf(data).filter(({ layer }) => !filters.hiddenLayers.has(layer)),
  ];
  const columns = Math.max(1, Math.floor((width - MARGIN) / ENTRY_WIDTH));
  const fullHeight = HEADER + height + Math.ceil(entries.length / columns) * ENTRY_HEIGHT + MARGIN;
  const canvas = h("canvas");
  const pen = penFor(canvas, width, fullHeight, 2);
  const write = (text, size, weight, x, y, room) => {
    Object.assign(pen, { font: font(size, weight), fillStyle: INK, textAlign: "left", textBaseline: "middle" });
    pen.fillText(shorten(pen, text, room), x, y);
  };
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, width, fullHeight);
  write(title, 15, 700, MARGIN, HEADER / 2 + 3, width - 2 * MARGIN);
  pen.translate(0, HEADER);
  chart.paint(pen);
  entries.forEach(({ label, layer }, index) => {
    pen.save();
    pen.translate(MARGIN + (index % columns) * ENTRY_WIDTH, height + 8 + Math.floor(index / columns) * ENTRY_HEIGHT);
    if (layer) drawMark(pen, layer);
    else Object.assign(pen, { fillStyle: chart.colourOf(label) }).fillRect(3, 5, 20, 4);
    write(label, 11.5, 400, MARK.width + 5, MARK.height / 2, ENTRY_WIDTH - MARK.width - 12);
    pen.restore();
  });
  saveFile(await new Promise((resolve) => canvas.toBlob(resolve)), `${title.slice(0, 100)}.png`);
}
