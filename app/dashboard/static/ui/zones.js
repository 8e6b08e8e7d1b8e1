// Choosing a time zone.

import { h } from "./dom.js";
import { field, input } from "./forms.js";

/**
 * @param {string} name
 * @param {string} value
 * @param {string} [hint]
 * @returns {HTMLElement}
 */
export function zoneField(name, value, hint) {
  /** @type {HTMLElement} */
  const element = field("Time zone", input(name, { required: true, list: "zones", value }), hint);
  const zones = Intl.supportedValuesOf("timeZone").map((zone) => h("option", zone));
  element.append(h("datalist", { id: "zones" }, zones));
  return element;
}
