// Why a train was moved or rejected, and what it could have had instead.

import { get, poll, post } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { clock, number, parseClock, signed } from "../ui/format.js";
import { button, load, loading, notice } from "../ui/parts.js";
import { isUnderWay } from "./chosen-clearing.js";

const eventsOf = (calls) =>
  calls
    .slice(1)
    .flatMap((call, index) => [calls[index].departure, call.arrival])
    .map(parseClock);

function alternative(path, sketch) {
  const times = eventsOf(path.calls);
  const changes = [
    `${signed(path.shift_minutes)} min`,
    path.extra_minutes && `${number(path.extra_minutes)} min longer`,
  ].filter(Boolean);
  const label = `${clock(times[0])} → ${clock(times.at(-1))}`;
  return h(
    "li",
    h("button.link", { type: "button", title: "Draw this path", onclick: () => sketch(times) }, label),
    ` (${changes.join(", ")})`,
  );
}

function breakEven({ round, train, signal }) {
  const outcome = h("div");
  function show(job) {
    if (isUnderWay(job)) return;
    replace(outcome, job.result ? notice("", job.result.summary) : notice("bad", job.error ?? "It was cancelled."));
    return false;
  }
  async function ask() {
    const job = await post(`/v1/rounds/${round.id}/break-evens`, { train: train.id, operator: train.operator });
    replace(outcome, loading("Solving the round again…"));
    poll(signal, 1000, async () => outcome.isConnected && show(await get(`/v1/break-evens/${job.id}`)));
  }
  return replace(outcome, button("At what fee would it run?", ask, "compact"));
}

export function explanation(context) {
  const { me, round, clearing, data, train, tools } = context;
  const base = clearing ? `/v1/clearings/${clearing.id}` : `/v1/rounds/${round.id}`;
  const mayAskFee =
    train.status === "rejected" && (me.role === "operator" ? round.break_even_for_operators : clearing.published);
  return load(h("section"), async () => {
    const {
      items: [why],
    } = await get(`${base}/explanations`, { operator: train.operator, train: train.id });
    const holderOf = (reason) =>
      data.trains.find((other) => other.id === reason.train && other.operator === reason.operator);
    tools.relate(why.reasons.map(holderOf).filter(Boolean));
    const reason = (item) =>
      h(
        "li",
        item.message,
        " ",
        holderOf(item) &&
          h(
            "button.link",
            { type: "button", "aria-label": `Show ${item.train}`, onclick: () => tools.choose(holderOf(item)) },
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
          why.alternatives.map((path) => alternative(path, tools.sketch)),
        ),
      ],
      why.conditions.map((condition) => h("p.muted", condition)),
      mayAskFee && breakEven(context),
    ];
  });
}
