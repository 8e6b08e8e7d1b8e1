// Stations by name, and menus of them.

import { h, replace } from "./dom.js";

/** A function from a station's id to its name. */
export function stationNames({ stations }) {
  const names = new Map(stations.map(({ id, name }) => [id, name ?? id]));
  return (id) => names.get(id) ?? id;
}

export const stationOptions = ({ stations }) => stations.map(({ id, name }) => [id, name ?? id]);

/** A menu that asks `options()` for its entries when it is reached, so that a long table of menus stays light. */
export function lateSelect(options, chosen = options()[0]) {
  const option = ([value, label]) => h("option", { value }, label);
  const menu = h("select", chosen && option(chosen));
  function fill() {
    const current = [menu.value, menu.selectedOptions[0]?.text];
    const entries = options();
    const isListed = !menu.value || entries.some(([value]) => value === menu.value);
    replace(menu, (isListed ? entries : [current, ...entries]).map(option));
    if (current[0]) menu.value = current[0];
  }
  menu.addEventListener("focus", fill);
  menu.addEventListener("pointerdown", () => document.activeElement !== menu && fill());
  return menu;
}
