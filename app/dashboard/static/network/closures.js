// The closures that bind a round: listing, adding, changing and removing them, and whom they hit.

import { get, getAll, patch, post, remove, withQuery } from "../api.js";
import { daysEditor } from "../ui/calendar.js";
import { spreadText, daysTexts } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { DESTRUCTIVE, checkbox, dialog, field, fields, input, select } from "../ui/forms.js";
import { button, card, empty, notice, toast } from "../ui/parts.js";
import { stationNames, stationOptions } from "../ui/stations.js";
import { actionColumn, table } from "../ui/table.js";

/** A dated round's closures are the railway's, so they outlast it. */
const closuresMatter = ({ status, service_date, period }) =>
  Boolean(service_date || period) || !["published", "cancelled"].includes(status);

export const takesClosures = (round) => round.status !== "cancelled" && closuresMatter(round);

export const stretchText = ({ from, to, one_way }, nameOf) => `${nameOf(from)} ${one_way ? "→" : "–"} ${nameOf(to)}`;

export const linkToTrain = ({ round_id: id, operator, train, dates }) =>
  h("a", { href: withQuery(`#/rounds/${id}/diagram`, { operator, train, date: dates?.[0] }) }, train);

const MOST_HITS = 1000;
const ALL_DAY = { start: "00:00", end: "24:00" };

const hitAs = ({ kind, round_id: round, clearing_id: clearing }) =>
  `${kind === "path" ? "A path sold" : clearing ? `Granted by clearing ${clearing}` : "A bid"} in round ${round}`;

function hitsTable(hits, closureText) {
  return table(
    [
      { title: "Operator", value: (hit) => hit.operator },
      { title: "Train", value: (hit) => hit.train, show: linkToTrain },
      { title: "As", value: hitAs },
      hits.some((hit) => hit.dates.length) && {
        title: "On",
        show: (hit) => h("span", { title: hit.dates.join(", ") }, spreadText(hit.dates)),
      },
      closureText && { title: "Closure", value: (hit) => closureText(hit.closure_id) },
    ],
    hits,
    { search: hits.length > 10 && "Search the trains" },
  );
}

const adviceOn = (hits) => [
  hits.some(({ kind }) => kind === "path") && "A path stays sold until it is revoked or given back. ",
  hits.some((hit) => hit.clearing_id) && "A clearing that is hit cannot be published: clear its round again. ",
];

/** Tells whom the closures of a reply hit, and then calls `done`. */
export function reportHits({ hits, hit_count: total }, done) {
  if (!total) return done();
  dialog(
    { title: `The closure hits ${count(total, "train")}`, broad: true, closed: done },
    notice(
      "warn",
      adviceOn(hits),
      "Operators whose sold paths or requested times are hit have been told.",
      hits.length < total && ` The first ${number(hits.length)} are listed.`,
    ),
    hitsTable(hits),
  );
}

/** Whom closures hit as things stand. */
async function showHits(round, closureText) {
  const { items: hits, next } = await get(`/v1/rounds/${round.id}/hits`, { limit: MOST_HITS });
  const notes = [...adviceOn(hits), next !== null && `The first ${number(hits.length)} are listed.`].filter(Boolean);
  dialog(
    { title: "Trains that closures hit", broad: hits.length > 0 },
    notes.length > 0 && notice("warn", notes),
    hits.length ? hitsTable(hits, closureText) : h("p", "Closures hit no sold path, and no bid that you may see."),
  );
}

/** The hours of a closure, or all day. Equal times are pointed out before they are sent. */
function hoursEditor(closure) {
  const start = input("start", { required: true, placeholder: "01:00", value: closure.start });
  const end = input("end", { required: true, placeholder: "04:30", value: closure.end });
  const times = fields(field("Start", start), field("End", end));
  const allDay = checkbox("All day", { checked: closure.start === ALL_DAY.start && closure.end === ALL_DAY.end });
  const [box, warning] = [allDay.querySelector("input"), h("div", { role: "status" })];
  const plain = ({ value }) => value.trim().replace(/^0(?=\d\D)/, "");
  function update() {
    start.disabled = end.disabled = box.checked;
    const lastsNoTime = !box.checked && plain(start) && plain(start) === plain(end);
    const text = "This ends as it starts, so it lasts no time. Choose All day, or give a later end.";
    replace(warning, lastsNoTime && notice("warn", text));
    warning.hidden = !lastsNoTime;
  }
  update();
  return { element: h(".stack", { oninput: update }, times, allDay, warning), read: () => box.checked && ALL_DAY };
}

/** Changes a closure that has an `id`, and otherwise adds one that starts from whatever fields it has. */
export function editClosure(round, network, closure, done) {
  const { id, from, to, via = [] } = closure;
  const [stations, nameOf] = [stationOptions(network), stationNames(network)];
  const days = round.period && daysEditor(round.period, closure.days);
  const asNow = via.length > 0 && [
    "",
    via.length > 3 ? `${count(via.length, "station")}, as chosen` : via.map(nameOf).join(", "),
  ];
  const ways = [asNow, [asNow ? " " : "", "The shortest way"], ...stations].filter(Boolean);
  const [way, hours] = [select({}, ways), hoursEditor(closure)];
  async function submit(values) {
    const keepsWay = asNow && way.selectedIndex === 0 && values.from === from && values.to === to;
    const through = keepsWay ? via : [way.value.trim()].filter(Boolean);
    const stretch = { ...values, ...hours.read(), via: through, days: days?.read() ?? null };
    const path = `/v1/rounds/${round.id}/closures`;
    const reply = await (id ? patch(`${path}/${id}`, stretch) : post(path, { closures: [stretch] }));
    if (!reply.hit_count) toast("The closure is stored. It hits no sold path, and no bid that you may see.");
    reportHits(reply, done);
  }
  dialog(
    {
      title: id ? "Change the closure" : "Add a closure",
      label: id ? "Save" : "Add closure",
      submit,
      broad: Boolean(days),
    },
    fields(
      field("From", select({ name: "from" }, stations, from)),
      field("To", select({ name: "to" }, stations, to)),
      field("By way of", way),
    ),
    hours.element,
    checkbox("Only in this direction", { name: "one_way", checked: closure.one_way }),
    days && [h("h3", "Days on which it starts"), days.element],
    !round.closed_at && h("p.muted.small", "If it lies over a sealed bid, only that bid's operator is told."),
  );
}

export async function closuresCard({ me, round, refresh }, network) {
  const closures = await getAll(`/v1/rounds/${round.id}/closures`, { limit: 1000 });
  const [nameOf, daysText] = [stationNames(network), round.period && daysTexts(round.period)];
  const mayEdit = me.role === "manager" && closuresMatter(round) && network.sections.length > 0;
  const isOwn = (closure) => closure.round_id === round.id;
  const confirmRemoval = (closure) =>
    dialog(
      {
        title: "Remove this closure?",
        label: "Remove",
        style: DESTRUCTIVE,
        submit: () => remove(`/v1/rounds/${round.id}/closures/${closure.id}`).then(refresh),
      },
      h("p", `${stretchText(closure, nameOf)} is open again from ${closure.start} to ${closure.end}.`),
    );
  function closureText(id) {
    const closure = [...round.closures, ...closures].find((one) => one.id === id);
    return closure ? `${stretchText(closure, nameOf)}, ${closure.start}–${closure.end}` : `Closure ${id}`;
  }
  const add = () =>
    editClosure(round, network, { from: network.sections[0].from, to: network.sections[0].to }, refresh);
  return card(
    "Closures",
    [
      closures.length > 0 &&
        h("a.button.compact", { href: `#/networks/${network.id}?round=${round.id}` }, "On the map"),
      closures.length > 0 && button("Trains hit", () => showHits(round, closureText), "compact"),
      mayEdit && takesClosures(round) && button("Add a closure", add, "compact"),
    ],
    round.status === "cancelled" &&
      closuresMatter(round) &&
      closures.some(isOwn) &&
      notice("warn", "This round is cancelled, but its closures still bind the railway until they are removed."),
    closures.length
      ? table(
          [
            { title: "Stretch", value: (closure) => stretchText(closure, nameOf) },
            { title: "Start", value: (closure) => closure.start },
            { title: "End", value: (closure) => closure.end },
            daysText && { title: "Days", value: (closure) => daysText(closure.days) },
            { title: "Directions", value: (closure) => (closure.one_way ? "One" : "Both") },
            !closures.every(isOwn) && {
              title: "Given in",
              show: ({ round_id: id }) =>
                id === round.id ? "This round" : h("a.clip", { href: `#/rounds/${id}/terms` }, `Round ${id}`),
            },
            mayEdit &&
              actionColumn(
                (closure) =>
                  isOwn(closure) && [
                    button("Edit", () =>
                      editClosure(
                        round,
                        network,
                        round.closures.find(({ id }) => id === closure.id),
                        refresh,
                      ),
                    ),
                    button("Remove", () => confirmRemoval(closure), "danger"),
                  ],
              ),
          ],
          closures,
          { search: closures.length > 10 && "Search the closures" },
        )
      : empty("No closures", "Every section is open all day."),
  );
}
