// Operators' colours, from Okabe and Ito's and Paul Tol's sets. The first are those that stay furthest apart under
// simulated protanopia, deuteranopia and tritanopia.

import { h } from "./dom.js";
import { byName } from "./format.js";

export const PALETTE = [
  "#332288",
  "#cc3311",
  "#56b4e9",
  "#e69f00",
  "#882255",
  "#000000",
  "#0072b2",
  "#cc6677",
  "#cc79a7",
  "#ee7733",
];

/** A function from an operator to its colour. The same operators get the same colours on every page. */
export function colourScale(operators) {
  const names = [...new Set(operators)].sort(byName);
  const colours = new Map(names.map((name, index) => [name, PALETTE[index % PALETTE.length]]));
  return (operator) => colours.get(operator) ?? "#586577";
}

export const swatch = (colour) => h("span.swatch", { style: { background: colour } });
export const named = (name, colour) => h("span.named", swatch(colour), h("span.clip", { title: name }, name));
