// Why a train was moved or rejected, and what it could have had instead.

import { get } from "../api.js";
import { daysTexts } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { clock, eventsOf, number, signed } from "../ui/format.js";
import { load } from "../ui/parts.js";
import { askBreakEven } from "./break-evens.js";

function alternative(path, sketch, daysText) {
  const times = eventsOf(path.calls);
  const changes = [
    `${signed(path.shift_minutes)} min`,
    path.extra_minutes && `${number(path.extra_minutes)} min longer`,
    path.days && `free: ${daysText(path.days)}`,
  ].filter(Boolean);
  const label = `${clock(times[0])} → ${clock(times.at(-1))}`;
  return h(
    "li",
    h("button.link", { type: "button", title: "Draw this path", onclick: () => sketch(times) }, label),
    ` (${changes.join(", ")})`,
  );
}

export function explanation(context) {
  const { me, round, clearing, data, train, tools } = context;
  const base = clearing ? `/v1/clearings/${clearing.id}` : `/v1/rounds/${round.id}`;
  const daysText = round.period && daysTexts(round.period);
  const mayAskFee =
    train.status === "rejected" && (me.role === "operator" ? round.break_even_for_operators : clearing.published);
  return load(h("section"), async () => {
    const {
      items: [why],
    } = await get(`${base}/explanations`, { operator: train.operator, train: train.id });
    const holderOf = (reason) =>
      data.trains.find((other) => other.id === reason.train && other.operator === reason.operator);
    tools.relate(why.reasons.map(holderOf).filter(Boolean));
    function show(item) {
      tools.showDayOf(item.days);
      if (holderOf(item)) tools.choose(holderOf(item));
    }
    const reason = (item) =>
      h(
        "li",
        item.message,
        " ",
        (holderOf(item) || item.days) &&
          h(
            "button.link",
            { type: "button", "aria-label": `Show ${item.train ?? "that date"}`, onclick: () => show(item) },
            "Show",
          ),
      );
    return [
      h("h3", `Why it was ${train.status}`),
      h("p", why.summary),
      why.reasons.length > 0 && h("ul", why.reasons.map(reason)),
      why.alternatives.length > 0 && [
        h("h3", "Nearest free paths"),
        h(
          "ul",
          why.alternatives.map((path) => alternative(path, tools.sketch, daysText)),
        ),
      ],
      why.conditions.map((condition) => h("p.muted", condition)),
      mayAskFee && askBreakEven(context),
    ];
  });
}
