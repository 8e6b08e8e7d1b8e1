// Starts the dashboard: sign-in, the top bar, and the page that the address names.

import { session, withQuery } from "./api.js";
import { networkPage } from "./network/network.js";
import { networksPage } from "./network/networks.js";
import { accountsPage } from "./pages/accounts.js";
import { auditPage } from "./pages/audit.js";
import { roundPage } from "./pages/round.js";
import { roundsPage } from "./pages/rounds.js";
import { schedulesPage } from "./pages/schedules.js";
import { signInPage } from "./pages/sign-in.js";
import { studiesPage } from "./pages/studies.js";
import { h, replace } from "./ui/dom.js";
import { words } from "./ui/format.js";
import { DESTRUCTIVE, dialog } from "./ui/forms.js";
import { button, empty, failure, load } from "./ui/parts.js";
import { afterAnySecret } from "./ui/secrets.js";

const OVERSEERS = ["manager", "regulator"];
const SECTIONS = {
  rounds: { title: "Rounds", list: roundsPage, one: roundPage },
  studies: { title: "Studies", list: studiesPage, roles: OVERSEERS },
  networks: { title: "Networks", list: networksPage, one: networkPage },
  schedules: { title: "Schedules", list: schedulesPage, roles: OVERSEERS },
  accounts: { title: "Accounts", list: accountsPage },
  audit: { title: "Audit log", list: auditPage, roles: OVERSEERS },
};

let frame = null; // while signed in: {me, main, navigation}
let visit = new AbortController();

function endVisit() {
  visit.abort();
  visit = new AbortController();
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
}

/**
 * A page is an async function of `{me, id, path, query, signal, refresh, keep}`. `signal` aborts when the page is left.
 * `keep(changes)` writes what has been chosen into the address, so that Back, a reload or a link finds it again.
 */
function showPage() {
  if (!frame) return;
  endVisit();
  const { me, main, navigation } = frame;
  const [address, search] = location.hash.slice(2).split("?");
  const [name, id, ...path] = (address || "rounds").split("/");
  const sections = Object.entries(SECTIONS).filter(([, { roles }]) => !roles || roles.includes(me.role));
  replace(
    navigation,
    sections.map(([key, { title }]) => h("a", { href: `#/${key}`, "aria-current": key === name && "page" }, title)),
  );
  const section = new Map(sections).get(name);
  const build = id ? /^\d{1,9}$/.test(id) && section?.one : section?.list;
  document.title = `${section?.title ?? "Not found"} · Railbid`;
  const [query, { signal }] = [new URLSearchParams(search), visit];
  function keep(changes) {
    if (signal.aborted) return;
    for (const [key, value] of Object.entries(changes)) value ? query.set(key, value) : query.delete(key);
    history.replaceState(null, "", withQuery(`#/${address}`, Object.fromEntries(query)));
  }
  const context = { me, id, path, query, signal, keep, refresh: showPage };
  main.focus();
  if (build) load(main, () => build(context));
  else replace(main, empty("There is no such page", null, h("a.button", { href: "#/rounds" }, "Go to the rounds")));
}

/** It asks before the session ends: the browser's own question would come too late to stay. */
function signOut() {
  async function submit() {
    await session("DELETE");
    dispatchEvent(new Event("signed-out"));
    location.replace("/"); // loading afresh drops whatever this page still holds
  }
  const isAllSent = dispatchEvent(new Event("beforeunload", { cancelable: true }));
  if (isAllSent) return submit();
  dialog(
    { title: "Sign out and drop your drafts?", label: "Sign out", style: DESTRUCTIVE, submit },
    h("p", "This tab holds a bid, directions or changes to a network that you have not sent."),
  );
}

function start(state, message) {
  endVisit();
  const me = state.caller;
  const toasts = h(".toasts", { role: "status" });
  frame = me && { me, main: h("main", { tabindex: -1 }), navigation: h("nav", { "aria-label": "Main" }) };
  if (!me) {
    document.title = "Sign in · Railbid";
    return replace(document.body, h("main", signInPage(state, message, start)), toasts);
  }
  replace(
    document.body,
    h("button.skip", { type: "button", onclick: () => frame.main.focus() }, "Skip to the page"),
    h(
      "header.top-bar",
      h(
        "a.brand",
        { href: "#/rounds" },
        h("img", { src: "/dashboard/assets/icon.svg", alt: "", width: 24, height: 24 }),
        "Railbid",
      ),
      frame.navigation,
      h("span.push.clip", me.name.toLowerCase().includes(me.role) ? me.name : `${me.name} · ${words(me.role)}`),
      button("Sign out", signOut),
    ),
    frame.main,
    toasts,
  );
  showPage();
}

function resume(message) {
  session("GET").then(
    (state) => start(state, message),
    (error) =>
      replace(
        document.body,
        failure(error, () => resume()),
      ),
  );
}

addEventListener("hashchange", () => afterAnySecret(showPage));
addEventListener("pageshow", (event) => event.persisted && resume());
addEventListener("session-ended", () => {
  if (frame) afterAnySecret(() => resume("Your session has ended. Sign in again to carry on."));
  frame = null;
});
resume();
