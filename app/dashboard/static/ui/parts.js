// The small pieces from which pages are made.

import { h, replace } from "./dom.js";
import { words } from "./format.js";

const TONES = {
  open: "info",
  queued: "info",
  running: "info",
  requested: "info",
  closed: "warn",
  moved: "warn",
  published: "good",
  succeeded: "good",
  granted: "good",
  active: "good",
  passed: "good",
  directed: "info",
  failed: "bad",
  rejected: "bad",
  revoked: "bad",
};

export const badge = (status, tone = TONES[status] ?? "") => h(`span.badge.${tone}`, words(status));
export const notice = (tone, ...content) => h(`.notice.${tone}`, { role: tone === "bad" ? "alert" : null }, content);
export const empty = (title, hint, ...actions) => h(".state", h("strong", title), hint && h("p", hint), actions);
export const loading = (text = "Loading…") => h(".state", { role: "status" }, h("span.spinner"), text);

export function failure(error, retry) {
  const title = { 403: "You may not see this", 404: "Not found" }[error.status] ?? "This could not be loaded";
  const again = retry && h("button", { type: "button", onclick: retry }, "Try again");
  return h(".state", { role: "alert" }, h("strong", title), h("p", error.message), again);
}

export function page(title, actions, ...content) {
  return h(".page", title && h(".row", h("h1", title), h(".row.push", actions)), content);
}

export function card(title, actions, ...content) {
  return h("section.card", title && h("header.row", h("h2", title), h(".row.push", actions)), h(".stack", content));
}

const pairs = (entries) => entries.filter(Boolean).map(([name, value]) => [h("dt", name), h("dd", value)]);
export const facts = (...entries) => h("dl.facts", pairs(entries));
export const sums = (...entries) => h("dl.facts.sums", pairs(entries));
export const figures = (...entries) =>
  h(
    "dl.figures",
    pairs(entries).map((pair) => h("div", pair)),
  );

export function bar(share, colour) {
  return h("span.bar", h("span", { style: { width: `${100 * (share || 0)}%`, background: colour } }));
}

/** Fills `element` with what `build` resolves to, showing a loading state first and an error state on failure. */
export function load(element, build) {
  const waiting = loading();
  const finish = (content) => waiting.parentNode === element && replace(element, content);
  replace(element, waiting);
  build().then(finish, (error) => finish(failure(error, () => load(element, build))));
  return element;
}

/** Scrolls to an element once it is on the page, since it may lie far from the control that asked for it. */
export function revealed(element, block = "center") {
  requestAnimationFrame(() => element.scrollIntoView({ block }));
  return element;
}

export function toast(message, tone = "") {
  const line = h(`p.${tone}`, message);
  document.querySelector(".toasts").append(line);
  setTimeout(() => line.remove(), tone === "bad" ? 9000 : 3500);
}

/** A button that ignores clicks while its action runs, and reports a failure. */
export function button(label, action, style = "") {
  const element = h(`button.${style}`, { type: "button" }, label);
  element.addEventListener("click", () => whileBusy(element, action, (error) => toast(error.message, "bad")));
  return element;
}

export async function whileBusy(control, action, onError) {
  if (control.hasAttribute("aria-busy")) return;
  control.setAttribute("aria-busy", "true");
  try {
    await action();
  } catch (error) {
    onError(error);
  } finally {
    control.removeAttribute("aria-busy");
  }
}
