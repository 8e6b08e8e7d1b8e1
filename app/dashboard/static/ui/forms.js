// Labelled fields, forms and dialogs.

import { h, replace } from "./dom.js";
import { notice, whileBusy } from "./parts.js";
import { refusal } from "./refusals.js";

/** The `style` of a form that takes something away. A dialog in this style is `final`. */
export const DESTRUCTIVE = "primary.danger";

let fieldsMade = 0;

export function field(label, control, hint, style = "") {
  control.id = `field-${++fieldsMade}`;
  if (hint) control.setAttribute("aria-describedby", `${control.id}-hint`);
  const help = hint && h("span.muted.small", { id: `${control.id}-hint` }, hint);
  return h(`.field.${style}`, h("label", { for: control.id }, label), control, help);
}

export const input = (name, properties) => h("input", { name, autocomplete: "off", ...properties });
export const numberInput = (name, properties) => input(name, { type: "number", min: 0, step: "any", ...properties });
export const optionalNumber = (text) => (text ? Number(text) : undefined);
export const fields = (...content) => h(".fields", content);

export function checkbox(label, properties) {
  return h("label.check", h("input", { type: "checkbox", ...properties }), label);
}

/** `options` are `[value, label]` pairs. */
export function select(properties, options, chosen) {
  const option = ([value, label]) => h("option", { value, selected: value === chosen }, label);
  return h("select", properties, options.map(option));
}

/** The named controls' values. Blank ones are left out, so that the server's defaults apply. */
export function valuesOf(container) {
  const values = {};
  for (const control of container.querySelectorAll("[name]:enabled")) {
    if (control.type === "checkbox") values[control.name] = control.checked;
    else if (control.value.trim() === "") continue;
    else if (control.type === "number") values[control.name] = control.valueAsNumber;
    else if (control.type === "file") values[control.name] = control.multiple ? [...control.files] : control.files[0];
    else if (control.type === "datetime-local") values[control.name] = new Date(control.value).toISOString();
    else values[control.name] = control.value.trim();
  }
  return values;
}

/** A form that hands its values to `submit`, and shows a refusal in place. */
export function form({ label, submit, style = "primary", beside }, ...content) {
  const outcome = h(".outcome");
  const confirm = h(`button.${style}`, { type: "submit" }, label);
  const element = h("form.stack", content, h("footer.stack", outcome, h(".row", confirm, beside)));
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    replace(outcome);
    whileBusy(
      confirm,
      () => submit(valuesOf(element)),
      (error) => replace(outcome, refusal(error, element)),
    );
  });
  return element;
}

/**
 * A form in a modal dialog, which closes once `submit` has succeeded. Without `submit` it only informs. Esc closes it
 * only while nothing has been typed, and never if it `insists`. A `final` one cannot be undone, so only its own button
 * confirms it, and Enter in a field does not.
 */
export function dialog({ title, label = "Done", submit, style, broad, closed, insists, final }, ...content) {
  const isFinal = final ?? style === DESTRUCTIVE;
  let isChanged = false;
  function stop(event, advice) {
    event.preventDefault();
    replace(element.querySelector("form > footer > .outcome"), notice("warn", advice));
  }
  function guard(event) {
    if (event.key === "Enter" && isFinal && event.target.matches("input:not([type=file]), select"))
      return stop(event, `Choose ${label} to confirm.`);
    if (event.type === "keydown" && event.key !== "Escape") return;
    if (insists) stop(event, `Choose ${label} to close this.`);
    else if (isChanged) stop(event, `Choose ${label} to keep your changes, or Back to drop them.`);
  }
  const element = h(`dialog.${broad ? "broad" : ""}`, {
    "aria-label": title,
    closedby: insists && "none",
    oninput: () => (isChanged = Boolean(submit)),
    onkeydown: guard,
    oncancel: (event) => event.target === element && guard(event),
    onclose: () => (element.remove(), closed?.()),
  });
  const beside = submit && h("button", { type: "button", onclick: () => element.close() }, "Back");
  const finish = async (values) => (await submit?.(values), element.close());
  const body = form({ label, style, beside, submit: finish }, h("h2", title), content);
  // With nothing to fill in, a stray Enter must not confirm what cannot be undone.
  if (beside && !body.querySelector("input, select")) beside.autofocus = true;
  document.body.append(replace(element, body));
  element.showModal();
  return element;
}

/** An action for a button, which asks first. */
export const askingFirst = (title, label, consequence, submit) => () =>
  dialog({ title, label, style: DESTRUCTIVE, submit }, h("p", consequence));

/**
 * Rows of controls that can be added and removed. A column is `[title, (item) => control]`; controls have no name.
 * `rows()` gives each row's values, and after them the item that it started from.
 */
export function rowEditor(noun, columns, items = []) {
  const [body, origins] = [h("tbody"), new WeakMap()];
  function add(item) {
    const controls = columns.map(([title, make]) => Object.assign(make(item), { ariaLabel: title }));
    const remove = h("button", { type: "button", "aria-label": `Remove ${noun}` }, "✕");
    const cells = controls.map((control) => h("td", { "data-title": control.ariaLabel }, control));
    const row = h("tr", cells, h("td", remove));
    remove.addEventListener(
      "click",
      () => (row.remove(), adder.focus(), body.dispatchEvent(new Event("input", { bubbles: true }))),
    );
    origins.set(row, item);
    body.append(row);
    return controls[0];
  }
  const valueOf = (control) => (control.type === "checkbox" ? control.checked : control.value.trim());
  const rows = () =>
    [...body.rows].map((row) => [...[...row.querySelectorAll("input, select")].map(valueOf), origins.get(row)]);
  const adder = h("button.compact", { type: "button", onclick: () => add({}).focus() }, `Add ${noun}`);
  items.forEach(add);
  const head = h(
    "thead",
    h(
      "tr",
      columns.map(([title]) => h("th", title)),
    ),
  );
  return { element: h(".stack", h("table.editor", head, body), h(".row", adder)), rows };
}
