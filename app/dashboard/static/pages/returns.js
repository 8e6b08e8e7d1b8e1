// Giving a published path back, or revoking it, and the record of both.

import { post } from "../api.js";
import { Days, bidIdOf } from "../diagram/days.js";
import { datesChooser } from "../ui/calendar.js";
import { spreadText } from "../ui/days.js";
import { h, replace } from "../ui/dom.js";
import { clock, count, instant, money, number, sum } from "../ui/format.js";
import { DESTRUCTIVE, checkbox, dialog, field, input } from "../ui/forms.js";
import { badge, button, card, notice, toast } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";

export const RETURN_STATES = { return: "returned", revocation: "revoked" };

/** The days on which a line of the diagram runs, and those of its whole train, with every variant. */
function daysHeld(data, train) {
  const days = new Days(data);
  const isSame = (other) =>
    other.bid && other.granted && other.operator === train.operator && bidIdOf(other) === bidIdOf(train);
  const datesOf = (variants) => days.dates.filter((_, day) => variants.some((variant) => days.runs(variant, day)));
  return [datesOf([train]), datesOf(data.trains.filter(isSame))];
}

/** Offers the chosen line's days that are `toRun`. The rest of its train's, and past ones, come only when asked for. */
function heldDatesChooser(period, [own, all], toRun, mayRefundPast, changed) {
  const place = h(".stack");
  let chooser;
  const toCome = (dates) => dates.filter((date) => toRun.has(date));
  function offer() {
    const dates = widen.control.checked ? all : own;
    chooser = datesChooser(period, past.control.checked ? dates : toCome(dates), changed);
    return replace(place, chooser.element);
  }
  const option = (label) => checkbox(label, { onchange: () => (offer(), changed()) });
  const widen = option(`Also offer the ${count(all.length - own.length, "other day")} of this train`);
  const past = option("Also offer the days on which it has already left");
  return {
    element: [all.length > own.length && widen, mayRefundPast && toCome(all).length < all.length && past, offer()],
    read: () => chooser.read(),
  };
}

async function giveUp({ me, round, refresh }, data, train, label) {
  const path = `/v1/rounds/${round.id}/returns`;
  const id = round.period ? bidIdOf(train) : train.id;
  const [isManager, day] = [me.role === "manager", round.service_date];
  // Only the server knows the railway's time. It refuses a train that has no day left.
  const { dates } = await post(`${path}/check`, { operator: train.operator, train: id, reason: "To see the dates" }).catch(
    (error) => (isManager && error.status === 422 ? { dates: [] } : Promise.reject(error)),
  );
  const period = round.period ?? (day && !dates.length && { start: day, end: day });
  const held = round.period ? daysHeld(data, train) : [[day], [day]];
  const chooser = period ? heldDatesChooser(period, held, new Set(dates), isManager, quote) : null;
  const request = (reason) => ({ operator: train.operator, train: id, dates: chooser?.read(), reason });
  const refund = h("div", { role: "status" });
  let quotes = 0;
  async function quote() {
    const mine = ++quotes;
    const answer = await (chooser?.read().length === 0
      ? notice("", "Choose the dates, to see the refund.")
      : post(`${path}/check`, request("To see the refund")).then(
          (found) =>
            notice(
              "",
              "Refund: ",
              h("strong", money(found.refund, round.currency)),
              found.dates.length > 0 && `, for ${spreadText(found.dates)}`,
            ),
          (error) => notice("bad", error.message),
        ));
    if (mine === quotes) replace(refund, answer);
  }
  async function submit({ reason }) {
    if (chooser?.read().length === 0) throw new Error("Choose at least one date.");
    const { kind, refund: amount } = await post(path, request(reason));
    toast(`${id} is ${RETURN_STATES[kind]}. The refund is ${money(amount, round.currency)}.`);
    refresh();
  }
  const terms = isManager
    ? `${train.operator} is told, and refunded in full.`
    : `This round refunds ${number(100 * round.return_refund_share)}% of the charge.`;
  const end = (at) => `${data.stations[train.route.at(at)].name} ${clock(train.granted.at(at))}`;
  dialog(
    { title: `${label} ${id}`, label, submit, style: DESTRUCTIVE, broad: Boolean(chooser) },
    h("p", h("strong", `${end(0)} → ${end(-1)}`)),
    h("p", `${terms} Later rounds can sell the track again. This cannot be undone.`),
    field("Reason", input("reason", { required: true })),
    refund,
    chooser?.element,
  );
  quote();
}

/** For a train of the published diagram, if the caller may give it up. */
export function returnButton(context, data, train) {
  const label = { manager: "Revoke", operator: "Give back" }[context.me.role];
  const isHeld = context.round.status === "published" && train?.bid && train.granted;
  return label && isHeld && button(`${label}…`, () => giveUp(context, data, train, label), "compact.danger");
}

export function returnsCard({ operator, returns }) {
  const columns = [
    { title: "Train", value: ({ train }) => train, total: "Total" },
    { title: "Was", value: ({ kind }) => kind, show: ({ kind }) => badge(RETURN_STATES[kind]) },
    { title: "For", show: ({ dates }) => h("span", { title: dates.join(", ") }, spreadText(dates) || "–") },
    { title: "Reason", value: ({ reason }) => reason },
    { title: "When", value: ({ at }) => at, show: ({ at }) => instant(at) },
    figureColumn(
      "Refund",
      ({ refund }) => refund,
      money,
      sum(returns, ({ refund }) => refund),
    ),
  ];
  const title = `${operator}, returns and revocations`;
  return returns.length > 0 && card(title, null, table(columns, returns, { atFirst: 10 }));
}
