// A round's clearings: start one, watch it, cancel it, and publish one.

import { get, poll, post } from "../api.js";
import { draftDirections } from "../directing/directions.js";
import { h, replace } from "../ui/dom.js";
import { instant, money, number, percent, words } from "../ui/format.js";
import { askingFirst, dialog } from "../ui/forms.js";
import { badge, button, card, empty, facts, figures, notice, page, toast } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { checksCard } from "./checks.js";
import { clearingsOf, isUnderWay } from "./chosen-clearing.js";
import { directionsCard } from "./cost.js";
import { grantedText } from "./counts.js";
import { progressPlot } from "./progress-plot.js";
import { timetableDownloads } from "./timetable.js";

const gapText = ({ optimal, gap }) => (optimal ? "Proven optimal" : percent(gap));
const granted = (summary) => grantedText(summary.train_counts);

const checkPublication = ({ id }) => get(`/v1/clearings/${id}/publish/check`);

/** What has been closed, sold or opened again since a clearing. */
function changesSince({ stale, warnings: [first, ...more] }) {
  const list = more.map((warning) => h("li", warning));
  return first && notice(stale ? "bad" : "warn", first, list.length > 0 && h("ul", list));
}

async function confirmPublication({ round, goTo }, clearing, clearings) {
  const { summary } = clearing;
  const check = await checkPublication(clearing);
  if (check.stale) return dialog({ title: `Clearing ${clearing.id} cannot be published` }, changesSince(check));
  const better = clearings.find((other) => other.summary?.objective > summary.objective);
  async function submit() {
    const { warnings } = await post(`/v1/clearings/${clearing.id}/publish`);
    goTo("diagram");
    if (warnings.length && !check.warnings.length) toast(`Published. ${warnings.join(" ")}`, "bad");
  }
  dialog(
    { title: `Publish clearing ${clearing.id}?`, label: "Publish", submit },
    h(
      "p",
      "This becomes the round's one binding timetable, and operators see their paths and charges. It can never be changed.",
    ),
    facts(
      ["Trains granted", granted(summary)],
      ["Charges", money(summary.revenue, round.currency)],
      ["Gap", gapText(summary)],
      clearing.directions.length > 0 && ["Directions", number(clearing.directions.length)],
    ),
    changesSince(check),
    better &&
      notice(
        "warn",
        `Clearing ${better.id} has a higher value: ${number(better.summary.objective)} against ${number(summary.objective)}.`,
      ),
    draftDirections.has(clearing.id) &&
      notice("warn", "The directions that you drafted on it are not in it: clear again first."),
    clearing.seed_overridden && notice("warn", "This clearing did not use the round's own seed."),
  );
}

function progressOf(clearing, { currency, mechanism }) {
  const { summary, progress, options, status } = clearing;
  const latest = summary ?? progress ?? {};
  const points = [...clearing.history, latest].filter((point) => point.seconds !== undefined);
  const gap = latest.bound && latest.objective !== null ? (latest.bound - latest.objective) / latest.bound : null;
  return [
    clearing.error && notice("bad", clearing.error),
    clearing.held_reason &&
      !clearing.published &&
      notice("warn", `Not published automatically: ${clearing.held_reason}`),
    status === "queued" && notice("", "Waiting for a worker."),
    status === "running" &&
      progress?.phase === "compiling" &&
      notice("", "Compiling the solver. This happens once and takes up to a minute."),
    figures(
      [mechanism.objective === "revenue" ? "Value" : `Value (${mechanism.objective})`, number(latest.objective)],
      ["Bound", number(latest.bound)],
      ["Gap", summary ? gapText(summary) : percent(gap)],
      summary && ["Trains granted", granted(summary)],
      summary && ["Charges", money(summary.revenue, currency)],
      [
        status === "running" ? words(progress?.phase ?? "starting") : "Time",
        `${(latest.seconds ?? 0).toFixed(1)} of ${number(options.time_limit_seconds)} s`,
      ],
    ),
    summary?.objective !== 0 &&
      progressPlot(points, latest.seconds ?? 0, isUnderWay(clearing) ? options.time_limit_seconds : 0),
  ];
}

function clearingCard(context, clearing, clearings) {
  const { me, round, link, refresh, signal } = context;
  const path = `/v1/clearings/${clearing.id}`;
  const isManager = me.role === "manager";
  const cancel = askingFirst("Cancel this clearing?", "Cancel clearing", "It keeps no timetable.", () =>
    post(`${path}/cancel`).then(refresh),
  );
  const state = h("span", { role: "status" }, badge(clearing.published ? "published" : clearing.status));
  const live = h(".stack", progressOf(clearing, round));
  if (isUnderWay(clearing)) {
    poll(signal, 600, async () => {
      const latest = await get(path);
      replace(live, progressOf(latest, round));
      if (state.textContent !== words(latest.status)) replace(state, badge(latest.status));
      if (!isUnderWay(latest) && !signal.aborted && !document.querySelector("dialog")) refresh();
    });
  }
  const succeeded = clearing.status === "succeeded";
  if (succeeded && round.status === "closed")
    checkPublication(clearing).then(
      (check) => check.warnings.length && live.prepend(changesSince(check)),
      () => {}, // Publish… asks again, and shows the failure
    );
  return card(
    [`Clearing ${clearing.id} `, state],
    [
      isManager && isUnderWay(clearing) && button("Cancel clearing", cancel, "danger"),
      succeeded &&
        ["diagram", "charges"].map((tab) =>
          h("a.button", { href: link(tab, { clearing: clearing.id }) }, `See ${tab}`),
        ),
      isManager &&
        succeeded &&
        round.status === "closed" &&
        button("Publish…", () => confirmPublication(context, clearing, clearings), "primary"),
    ],
    live,
    succeeded && timetableDownloads({ base: path }, round),
  );
}

export async function clearingsTab(context) {
  const { me, round, query, link } = context;
  const clearings = await clearingsOf(round);
  if (!clearings.length) {
    const next =
      me.role === "manager" && round.status === "closed"
        ? "Choose Clear to turn the bids into a timetable and charges."
        : "The manager has not cleared this round.";
    return empty("No clearings yet", round.closed_at ? next : "A round is cleared once bidding has closed.");
  }
  const wanted = Number(query.get("clearing") ?? round.published_clearing_id);
  const shown = clearings.find(({ id }) => id === wanted) ?? clearings[0];
  const comparable = clearings.filter(({ summary }) => summary).length > 1;
  return page(
    null,
    null,
    clearingCard(context, shown, clearings),
    await Promise.all([directionsCard(context, shown, clearings), shown.summary && checksCard(context, shown)]),
    card(
      "All clearings",
      comparable && h("a.button.compact", { href: link("compare") }, "Compare two"),
      table(
        [
          {
            title: "Clearing",
            value: ({ id }) => String(id),
            show: ({ id }) =>
              h(
                "a.clip",
                { href: link("clearings", { clearing: id }) },
                h(id === shown.id ? "strong" : "span", `Clearing ${id}`),
              ),
          },
          { title: "State", show: (clearing) => badge(clearing.published ? "published" : clearing.status) },
          {
            title: "Engine",
            value: ({ options }) => `${options.engine}, ${number(options.time_limit_seconds)}\u00a0s`,
          },
          {
            title: "Seed",
            show: (clearing) =>
              clearing.seed_overridden ? badge(`other seed: ${clearing.seed}`, "warn") : "The round's",
          },
          clearings.some(({ directions }) => directions.length) &&
            figureColumn("Directions", ({ directions }) => directions.length),
          figureColumn("Trains", ({ summary }) => summary?.train_counts.scheduled),
          figureColumn("Value", ({ summary }) => summary?.objective),
          figureColumn("Gap", ({ summary }) => summary?.gap, percent),
          figureColumn("Charges", ({ summary }) => summary?.revenue, money),
          {
            title: "Requested",
            show: (clearing) => [instant(clearing.created_at), clearing.automatic && h("span.muted", " (automatic)")],
          },
        ],
        clearings,
      ),
    ),
  );
}
