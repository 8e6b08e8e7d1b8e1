// One round: its state, the manager's next step, and its tabs.

import { get, getAll, poll, post, withQuery } from "../api.js";
import { bidsTab } from "../bidding/bids.js";
import { ownBidTab } from "../bidding/own-bid.js";
import { clearingsTab } from "../clearing/clearings.js";
import { compareTab } from "../clearing/compare.js";
import { timetableTab } from "../clearing/timetable.js";
import { roundDates } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { DESTRUCTIVE, dialog } from "../ui/forms.js";
import { badge, button, empty, load, notice } from "../ui/parts.js";
import { capacityTab } from "./capacity.js";
import { chargesTab } from "./charges.js";
import { countdown } from "./countdown.js";
import { delaysTab } from "./delays.js";
import { diagramTab } from "./diagram.js";
import { startClearing } from "./start.js";
import { stationsTab } from "./stations.js";
import { termsTab } from "./terms.js";

function tabsFor({ role }) {
  const isOperator = role === "operator";
  return new Map(
    [
      ["diagram", { title: "Diagram", build: diagramTab }],
      ["timetable", { title: "Timetable", build: timetableTab }],
      ["bids", isOperator ? { title: "My bid", build: ownBidTab } : { title: "Bids", build: bidsTab }],
      !isOperator && ["clearings", { title: "Clearings", build: clearingsTab }],
      !isOperator && ["compare", { under: "clearings", build: compareTab }],
      ["charges", { title: isOperator ? "Results and statement" : "Charges", build: chargesTab }],
      ["capacity", { title: "Capacity", build: capacityTab }],
      ["stations", { title: "Stations", build: stationsTab }],
      !isOperator && ["delays", { title: "Delays", build: delaysTab }],
      ["terms", { title: "Terms and closures", build: termsTab }],
    ].filter(Boolean),
  );
}

function managerActions(context) {
  const { round, refresh, goTo } = context;
  const step = (action, title, warning, style, then = refresh) =>
    button(
      title,
      () =>
        dialog(
          {
            title: `${title}?`,
            label: title,
            style: style === "danger" ? DESTRUCTIVE : "primary",
            submit: () => post(`/v1/rounds/${round.id}/${action}`).then(then),
          },
          h("p", warning),
        ),
      style,
    );
  const cancel = step(
    "cancel",
    "Cancel round",
    "No timetable will be published and nobody will be charged. This cannot be undone.",
    "danger",
  );
  return {
    scheduled: [cancel, step("open", "Open bidding", "Operators can bid from now on.", "primary")],
    open: [
      cancel,
      step(
        "close",
        "Close bidding",
        "No bid can change afterwards, and the bids are unsealed. This cannot be undone.",
        "primary",
        () => goTo("clearings"),
      ),
    ],
    closed: [cancel, button("Clear", () => startClearing(context), "primary")],
  }[round.status];
}

const heldNotice = ({ held_reason: reason }, link) =>
  notice(
    "warn",
    h("strong", "Publication is held for the manager. "),
    `${reason} `,
    h("a", { href: link("clearings") }, "See the clearing"),
  );

/** A tab is built from the page's context and `{round, link, goTo}`. */
export async function roundPage(page) {
  const { me, id, path, signal, refresh } = page;
  const [round, bidders] = await Promise.all([get(`/v1/rounds/${id}`), getAll(`/v1/rounds/${id}/bidders`)]);
  const changes = bidders.map(({ note }) => note).filter(Boolean);
  const link = (tab, query) => withQuery(`#/rounds/${id}/${tab}`, query);
  const goTo = (...place) => (location.hash === link(...place) ? refresh() : (location.hash = link(...place)));
  const context = { ...page, round, link, goTo };
  const tabs = tabsFor(me);
  const name = path[0] ?? (round.closed_at ? "diagram" : "bids");
  const tab = tabs.get(name);
  if (!signal.aborted) document.title = `${round.name} · Railbid`;

  // A page is redrawn by itself only where nobody can be typing.
  const state = h(".row", badge(round.status), h("span.muted", countdown(round)));
  poll(signal, 3000, async () => {
    const latest = await get(`/v1/rounds/${id}`);
    if (latest.held_reason !== round.held_reason && !document.querySelector("dialog") && !signal.aborted)
      return refresh();
    if (latest.status !== round.status && !signal.aborted) {
      const typing = document.querySelector("dialog") || (name === "bids" && me.role === "operator");
      if (!typing) return refresh();
      replace(
        state,
        badge(latest.status),
        h("span", { role: "alert" }, `This round is now ${latest.status}.`),
        button("Refresh", refresh, "compact"),
      );
    }
    return latest.status === round.status && !["published", "cancelled"].includes(round.status);
  });

  return [
    h(
      "header.round-head",
      h(
        ".row",
        h("h1", round.name),
        h("span", roundDates(round)),
        state,
        h(".row.push", me.role === "manager" && managerActions(context)),
      ),
      round.held_reason && name !== "clearings" && heldNotice(round, link),
      round.warnings.map((warning) => notice("warn", warning)),
      changes.length > 0 && notice("", `Since bidding in this round: ${changes.join(" ")}`),
      h(
        "nav.tabs",
        { "aria-label": "Round" },
        [...tabs].map(
          ([key, { title }]) =>
            title && h("a", { href: link(key), "aria-current": key === (tab?.under ?? name) && "page" }, title),
        ),
      ),
    ),
    tab ? load(h(".outlet"), () => tab.build(context)) : empty("There is no such page"),
  ];
}
