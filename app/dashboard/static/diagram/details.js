// What the side panel and the tooltip say of a train, a conflict or a closure.

import { runningDays } from "../ui/calendar.js";
import { named } from "../ui/colours.js";
import { h } from "../ui/dom.js";
import { clock, money, number, signed } from "../ui/format.js";
import { badge, facts, sums } from "../ui/parts.js";

export const CHARGE_ITEMS = {
  fee: "Fee",
  shift_discount: "Discount for shift",
  extra_discount: "Discount for extra time",
  tariff: "Tariff",
  scarcity_charge: "Scarcity charge",
};

export const timesOf = (train) => train.granted ?? train.requested;
const between = (data, { from, to }) =>
  [...new Set([from, to])].map((station) => data.stations[station].name).join(" – ");
const during = ({ start, end }) => (start === end ? clock(start) : `${clock(start)}–${clock(end)}`);

function journey(data, train) {
  const [times, name] = [timesOf(train), (call) => data.stations[train.route.at(call)].name];
  return `${name(0)} ${clock(times[0])} → ${name(-1)} ${clock(times.at(-1))}`;
}

function outcome({ status, requested, granted }) {
  if (status !== "moved")
    return { granted: "Granted", rejected: "Rejected", sold: "Sold in another round" }[status] ?? "Requested";
  const shift = (granted[0] - requested[0]) / 60;
  const extra = (granted.at(-1) - requested.at(-1)) / 60 - shift;
  return [
    shift && `Leaves ${number(Math.abs(shift))} min ${shift > 0 ? "later" : "earlier"}`,
    extra && `${number(extra)} min longer`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function describe(data, { train, conflict, closure }) {
  if (train) {
    return [
      `${train.id} · ${train.operator}`,
      journey(data, train),
      [train.service, outcome(train)].filter(Boolean).join(" · "),
    ];
  }
  if (conflict) {
    const trains = conflict.trains.map((index) => `${data.trains[index].id} (${data.trains[index].operator})`);
    return [`Conflict: ${conflict.rule}`, trains.join(" and "), `${between(data, conflict)}, ${during(conflict)}`];
  }
  if (!closure) return null;
  return [
    closure.one_way ? `Closed towards ${data.stations[closure.to].name}` : "Closed",
    `${between(data, closure)}, ${during(closure)}`,
  ];
}

export function trainSummary(data, train, colour, close, ownLine) {
  return h(
    "section",
    h(".row", h("h2", train.id), badge(train.status), close),
    h(".row", named(train.operator, colour), h("span.muted", train.service)),
    h("p", journey(data, train)),
    ownLine && h("button.link", { type: "button", onclick: ownLine }, "It leaves this line. Follow its route"),
  );
}

/** By how many minutes a train may leave early, and late. */
export const limitsOfShift = ({ max_shift_minutes: shift = 0, max_early_minutes: early, max_late_minutes: late }) => [
  early ?? shift,
  late ?? shift,
];

/** Such as `±5` or `−0/+10`; null if it may not shift. */
export function windowOf(bid) {
  const [early, late] = limitsOfShift(bid);
  return early !== late ? `−${number(early)}/+${number(late)}` : early ? `±${number(early)}` : null;
}

export function connectionText({ train, min_minutes: least = 0, max_minutes: most }) {
  return `${most === undefined ? `at least ${number(least)}` : `${number(least)} to ${number(most)}`} min after ${train}`;
}

export function bidFacts(bid, currency, period, ...more) {
  const flexibility = (minutes, rate = 0) => (minutes ? `${minutes} min, at ${money(rate)} a minute` : "None");
  const limit = (name, minutes) =>
    minutes !== undefined && [name, minutes ? `At most ${number(minutes)} min` : "Never"];
  return facts(
    [period ? "Fee a day" : "Fee", money(bid.fee, currency)],
    ["Shift", flexibility(windowOf(bid), bid.shift_penalty_per_minute)],
    ["Extra time", flexibility(bid.max_extra_minutes, bid.extra_penalty_per_minute)],
    limit("Slower on a section", bid.max_slower_minutes),
    limit("Held at a stop", bid.max_hold_minutes),
    limit("Held at a pass", bid.max_pass_hold_minutes),
    bid.passengers !== undefined && ["Passengers", number(bid.passengers)],
    bid.package && ["Package", bid.package],
    bid.one_of && ["One of", bid.one_of],
    bid.after && ["After", `${bid.after.train}, ${number(bid.after.turnaround_minutes ?? 0)} min`],
    ...more,
  );
}

export function trainDays(days, train, showDay) {
  return days.dates && h("section", h("h3", "Days"), runningDays(days.patternOf(train), days.dates, showDay));
}

/** Only those who may see a train's money are sent it. */
export function trainMoney({ currency, period, stations }, { bid, charge, status, route }) {
  const connection = (link) => [`Leaves ${stations[route[link.call]].name}`, connectionText(link)];
  const items = Object.entries(CHARGE_ITEMS).filter(([item]) => charge?.items?.[item]);
  const refund = charge?.refund ? [["Refunded", money(-charge.refund)]] : [];
  return [
    charge &&
      status !== "rejected" &&
      h(
        "section",
        h("h3", period ? "Charge for all its days" : "Charge"),
        sums(...items.map(([item, label]) => [label, money(charge.items[item])]), ...refund, [
          charge.approximate ? "Charge (approximate)" : "Charge",
          money(charge.total, currency),
        ]),
      ),
    bid && h("section", h("h3", "Bid"), bidFacts(bid, currency, period, ...bid.connections.map(connection))),
  ];
}

export function trainConflicts(data, conflicts, train, choose) {
  const line = (conflict) => {
    const others = conflict.trains.map((index) => data.trains[index]).filter((other) => other !== train);
    const links = others.map((other) => [
      h("button.link", { type: "button", onclick: () => choose(other) }, other.id),
      " ",
    ]);
    return h("li", links, `${conflict.rule}, ${between(data, conflict)}, ${during(conflict)}`);
  };
  return (
    conflicts.length > 0 &&
    h(
      "section",
      h(
        "details",
        { open: train.status === "requested" },
        h("summary", `Conflicts as requested (${conflicts.length})`),
        h("ul", conflicts.map(line)),
      ),
    )
  );
}

export function trainTimes(data, train) {
  const [times, moved] = [timesOf(train), train.status === "moved"];
  const rows = train.route.map((station, call) => {
    const event = Math.min(2 * call, times.length - 1);
    const deviation = moved && (times[event] - train.requested[event]) / 60;
    const passing = train.passes?.includes(call);
    return h(
      passing ? "tr.muted" : "tr",
      h("td", data.stations[station].name, passing && " (pass)"),
      [times[2 * call - 1], times[2 * call]].map((time) => h("td.number", time !== undefined && clock(time))),
      moved && h("td.number", { title: `Requested ${clock(train.requested[event])}` }, signed(deviation)),
    );
  });
  const head = h(
    "tr",
    h("th", "Station"),
    h("th.number", "Arr."),
    h("th.number", "Dep."),
    moved && h("th.number", "± min"),
  );
  return h(
    "section",
    h("h3", train.granted ? "Granted times" : "Requested times"),
    h("table", h("thead", head), h("tbody", rows)),
  );
}
