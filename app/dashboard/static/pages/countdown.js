import { h } from "../ui/dom.js";
import { duration, instant } from "../ui/format.js";

function text(round) {
  const [verb, due] = { scheduled: ["Opens", round.opens_at], open: ["Closes", round.closes_at] }[round.status] ?? [];
  if (due) {
    const seconds = (new Date(due) - Date.now()) / 1000;
    return seconds > 0 ? `${verb} in ${duration(seconds)}` : `${verb} now`;
  }
  if (verb) return `${verb} when the manager decides`;
  if (round.published_at) return `Published ${instant(round.published_at)}`;
  return round.closed_at ? `Closed ${instant(round.closed_at)}` : "";
}

/** What happens next to a round, ticking for as long as it is on the page. */
export function countdown(round) {
  const due = round.status === "scheduled" ? round.opens_at : round.closes_at;
  const element = h("span", { role: "timer", title: due && instant(due) }, text(round));
  const timer = setInterval(
    () => (element.isConnected ? (element.textContent = text(round)) : clearInterval(timer)),
    1000,
  );
  return element;
}
