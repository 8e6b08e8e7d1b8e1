// Operators' colours: Okabe and Ito's set for colour-blind readers, less its yellow, then three of Paul Tol's.

import { h } from "./dom.js";
import { byName } from "./format.js";

export const PALETTE = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#332288",
  "#56b4e9",
  "#882255",
  "#999933",
  "#000000",
];

/** A function from an operator to its colour. The same operators get the same colours on every page. */
export function colourScale(operators) {
  const names = [...new Set(operators)].sort(byName);
  const colours = new Map(names.map((name, index) => [name, PALETTE[index % PALETTE.length]]));
  return (operator) => colours.get(operator) ?? "#586577";
}

export const swatch = (colour) => h("span.swatch", { style: { background: colour } });
export const named = (name, colour) => h("span.named", swatch(colour), h("span.clip", { title: name }, name));
