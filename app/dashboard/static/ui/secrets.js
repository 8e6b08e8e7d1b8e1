// A secret that is shown once. Nothing takes it off the screen until its reader says that it is stored.

import { h } from "./dom.js";
import { checkbox, dialog } from "./forms.js";
import { button, notice, toast } from "./parts.js";

/** @type {Promise<unknown>} */
let stored = Promise.resolve();
let isShown = false;
addEventListener("beforeunload", (event) => isShown && event.preventDefault());

/**
 * Resolves once the secret has been stored.
 * @param {string} title
 * @param {string} secret
 */
export function showOnce(title, secret) {
  const copy = () => navigator.clipboard.writeText(secret).then(() => toast("Copied."));
  isShown = true;
  stored = new Promise((closed) => {
    dialog(
      { title, closed, insists: true },
      notice("warn", "This is the only time that it is shown. Keep it somewhere safe."),
      h(".row", h("code", secret), navigator.clipboard && button("Copy", copy)),
      checkbox("I have stored it", { required: true }),
    );
  }).then(() => (isShown = false));
  return stored;
}

/**
 * For what would clear the screen, such as the browser's Back.
 * @param {() => unknown} action
 */
export const afterAnySecret = (action) => (isShown ? stored.then(action) : action());
