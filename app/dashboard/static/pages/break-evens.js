// Break-even questions: asking one, and a round's list of them.

import { get, getAll, poll, post } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { badge, button, card, loading, notice } from "../ui/parts.js";
import { actionColumn, table } from "../ui/table.js";
import { isUnderWay } from "../clearing/chosen-clearing.js";

const cancel = (question) => post(`/v1/break-evens/${question.id}/cancel`);

export function askBreakEven({ round, train, signal }) {
  const outcome = h("div");
  function show(question) {
    if (isUnderWay(question)) return;
    const { result, error } = question;
    replace(outcome, result ? notice("", result.summary) : notice("bad", error ?? "It was cancelled."));
    return false;
  }
  async function ask() {
    const question = await post(`/v1/rounds/${round.id}/break-evens`, { train: train.id, operator: train.operator });
    replace(
      outcome,
      loading("Solving the round again…"),
      button("Cancel", () => cancel(question).then(show), "compact"),
    );
    poll(signal, 1000, async () => outcome.isConnected && show(await get(`/v1/break-evens/${question.id}`)));
  }
  return replace(outcome, button("At what fee would it run?", ask, "compact"));
}

/** Empty when nobody has asked. */
export async function breakEvensCard({ round, signal }, trainLink) {
  const element = h(".outcome.screen-only");
  let shown = "[]";
  async function update() {
    const questions = await getAll(`/v1/rounds/${round.id}/break-evens`);
    if (shown !== (shown = JSON.stringify(questions)))
      replace(element, card("Break-even questions", null, list(questions)));
    return questions.some(isUnderWay);
  }
  const list = (questions) =>
    table(
      [
        { title: "Train", show: ({ operator, train }) => h("a", { href: trainLink({ operator, id: train }) }, train) },
        { title: "Operator", value: (question) => question.operator },
        { title: "Asked", show: (question) => instant(question.created_at) },
        {
          title: "Answer",
          show: ({ result, status, error }) => result?.summary ?? [badge(status), " ", status === "failed" && error],
        },
        actionColumn(
          (question) => isUnderWay(question) && button("Cancel", () => cancel(question).then(update), "danger"),
        ),
      ],
      questions,
      { atFirst: 5 },
    );
  if (await update()) poll(signal, 1000, update);
  return element;
}
