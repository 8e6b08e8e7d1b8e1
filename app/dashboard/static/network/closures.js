// The closures that bind a round: listing, adding, changing and removing them, and whom they hit.

import { getAll, patch, post, remove, withQuery } from "../api.js";
import { daysEditor } from "../ui/calendar.js";
import { spreadText, daysTexts } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { DESTRUCTIVE, checkbox, dialog, field, fields, input, select } from "../ui/forms.js";
import { button, card, empty, notice, toast } from "../ui/parts.js";
import { stationNames, stationOptions } from "../ui/stations.js";
import { actionColumn, table } from "../ui/table.js";

/** A dated round's closures are the railway's, so they can still be added once it is published. */
export const takesClosures = ({ status, service_date, period }) =>
  status !== "cancelled" && Boolean(status !== "published" || service_date || period);

export const stretchText = ({ from, to, one_way }, nameOf) => `${nameOf(from)} ${one_way ? "→" : "–"} ${nameOf(to)}`;

export const linkToTrain = ({ round_id: id, operator, train }) =>
  h("a", { href: withQuery(`#/rounds/${id}/diagram`, { operator, train }) }, train);

/** Tells whom the closures of a reply hit, and then calls `done`. */
function reportHits({ hits, hit_count: total }, done) {
  if (!total) return done();
  dialog(
    { title: `The closure hits ${count(total, "train")}`, broad: true, closed: done },
    notice(
      "warn",
      "Their operators have been told.",
      hits.some(({ kind }) => kind === "path") && " A path stays sold until you revoke it.",
      hits.some(({ kind }) => kind === "bid") &&
        " A round that was cleared without this closure must be cleared again.",
      hits.length < total && ` The first ${number(hits.length)} are listed.`,
    ),
    table(
      [
        { title: "Operator", value: (hit) => hit.operator },
        { title: "Train", value: (hit) => hit.train, show: linkToTrain },
        { title: "As", value: (hit) => `${hit.kind === "path" ? "A path sold" : "A bid"} in round ${hit.round_id}` },
        hits.some((hit) => hit.dates.length) && {
          title: "On",
          show: (hit) => h("span", { title: hit.dates.join(", ") }, spreadText(hit.dates)),
        },
      ],
      hits,
      { search: hits.length > 10 && "Search the trains" },
    ),
  );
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
  const way = select({}, ways);
  async function submit(values) {
    const keepsWay = asNow && way.selectedIndex === 0 && values.from === from && values.to === to;
    const stretch = { ...values, via: keepsWay ? via : [way.value.trim()].filter(Boolean), days: days?.read() ?? null };
    const path = `/v1/rounds/${round.id}/closures`;
    const reply = await (id ? patch(`${path}/${id}`, stretch) : post(path, { closures: [stretch] }));
    if (!reply.hit_count) toast("The closure is stored. It hits no sold path.");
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
    fields(
      field("Start", input("start", { required: true, placeholder: "01:00", value: closure.start })),
      field("End", input("end", { required: true, placeholder: "04:30", value: closure.end })),
    ),
    checkbox("Only in this direction", { name: "one_way", checked: closure.one_way }),
    days && [h("h3", "Days on which it starts"), days.element],
    !round.closed_at && h("p.muted.small", "If it lies over a sealed bid, only that bid's operator is told."),
  );
}

export async function closuresCard({ me, round, refresh }, network) {
  const closures = await getAll(`/v1/rounds/${round.id}/closures`, { limit: 1000 });
  const [nameOf, daysText] = [stationNames(network), round.period && daysTexts(round.period)];
  const mayEdit = me.role === "manager" && takesClosures(round) && network.sections.length > 0;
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
  const add = () =>
    editClosure(round, network, { from: network.sections[0].from, to: network.sections[0].to }, refresh);
  return card(
    "Closures",
    [
      closures.length > 0 &&
        h("a.button.compact", { href: `#/networks/${network.id}?round=${round.id}` }, "On the map"),
      mayEdit && button("Add a closure", add, "compact"),
    ],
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
