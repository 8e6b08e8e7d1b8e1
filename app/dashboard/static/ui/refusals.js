// A refusal in the words of the form that was sent, not in those of the API.

import { h } from "./dom.js";
import { words } from "./format.js";
import { notice } from "./parts.js";

/** @typedef {{message: string, place?: string, train?: string, call?: number, field?: string}} Fault */

/** A name such as `opens_at`. Quoted text is matched too, so that it can be left as its user wrote it. */
const NAME_OR_QUOTE = /(?<!\w)'.*?'|".*?"|\b[a-z]+(?:_[a-z]+)+\b/g;

const HOW_TO_ANSWER = /[.;] (?:(?:or )?say what it (?:means|holds)[^`]*|or pass the cell over with )`(?:mark|role)`.*$/is;

/**
 * A table's refusal names the fields that would answer it. On screen, that is done in the sheet.
 * @param {string} message
 */
export const forScreen = (message) => message.replace(HOW_TO_ANSWER, ". Choose its cell in the sheet to answer.");

/** @param {Fault} fault */
export function faultText({ place, train, call, field, message }) {
  const where = [place, train && `train ${train}`, call && `call ${call}`, field].filter(Boolean).join(", ");
  return where ? `${where}: ${message}` : message;
}

/**
 * A control answers for the field of its `name`, or of its `data-field` where the API calls it something else.
 * @param {HTMLFormElement} form
 */
function labelsOf(form) {
  /** @type {Map<string, string>} */
  const labels = new Map();
  for (const { control, textContent } of form.querySelectorAll("label")) {
    for (const name of [control?.getAttribute("name"), control?.dataset.field])
      if (name && textContent) labels.set(name, textContent);
  }
  return labels;
}

/**
 * @param {Error & {code?: string, faults?: Fault[]}} error
 * @param {HTMLFormElement} form
 */
export function refusal({ message, code, faults = [] }, form) {
  const labels = labelsOf(form);
  const takesFiles = form.querySelector("[type=file]") !== null;
  /** @param {string} text */
  const reworded = (text) => text.replace(NAME_OR_QUOTE, (name) => (labels.has(name) ? `“${labels.get(name)}”` : name));
  /** @param {Fault} fault */
  function labelOf({ field, place }) {
    if (!field || (takesFiles && place)) return field; // a column, as its file heads it
    const steps = field.split(".");
    const names = [steps.join("_"), steps[steps.length - 1], steps[0]];
    return names.map((name) => labels.get(name)).find(Boolean) ?? (takesFiles ? field : words(field));
  }
  if (!faults.length) return notice("bad", reworded(message));
  const lines = faults.map((fault) =>
    faultText({ ...fault, field: labelOf(fault), message: reworded(forScreen(fault.message)) }),
  );
  const saysMore = code && code !== "invalid_input"; // whose own message only repeats its faults
  return notice(
    "bad",
    h("strong", saysMore ? message : "This was refused:"),
    h(
      "ul",
      lines.map((line) => h("li", line)),
    ),
  );
}
