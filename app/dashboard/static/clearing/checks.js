// All the checks of a result at one click, and the files to run them elsewhere.

import { download, get, poll, post } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { instant, number, percent, words } from "../ui/format.js";
import { badge, button, card, figures, loading, notice } from "../ui/parts.js";
import { isUnderWay } from "./chosen-clearing.js";

const CHECKS = {
  verify: "Timetable and charges",
  proof: "Proof of the bound",
  replay: "Replay from the seed",
};

function reportOf({ passed, checks, objective, bound, checked_bound: checked, checked_gap: gap }, at) {
  const line = ({ name, status, summary, faults }) =>
    h(
      "li",
      badge(status),
      h("strong", CHECKS[name]),
      h(
        "div",
        summary,
        faults.length > 0 &&
          h(
            "ul",
            faults.map((fault) => h("li", fault)),
          ),
      ),
    );
  const verdict = checks.every(({ status }) => status === "passed")
    ? "Every check passed."
    : "The checks that could be run passed.";
  return [
    notice(passed ? "good" : "bad", h("strong", passed ? verdict : "A check failed."), ` Run on ${instant(at)}.`),
    h("ul.checks", checks.map(line)),
    checked !== null &&
      figures(
        ["Value reached", number(objective)],
        ["Bound stated", number(bound)],
        ["Bound checked with no solver", number(checked)],
        ["Gap to that", percent(gap)],
        ["Part that rests on a solver", checked > (bound ?? Infinity) ? number(checked - bound) : "None"],
      ),
  ];
}

export async function checksCard({ signal }, clearing) {
  const path = `/v1/clearings/${clearing.id}`;
  const body = h(
    ".stack",
    h("p.muted", "They verify every rule and charge, work the bound out from its proof, and replay the solve."),
  );
  function show(run) {
    if (isUnderWay(run)) replace(body, loading("Checking. The replay takes about as long as the clearing did."));
    else
      replace(body, run.report ? reportOf(run.report, run.finished_at) : notice("bad", run.error ?? words(run.status)));
    return isUnderWay(run);
  }
  const follow = (run) => show(run) && poll(signal, 800, async () => show(await get(`${path}/checks`)));
  if (clearing.has_checks) follow(await get(`${path}/checks`));
  const file = (name) =>
    button(words(name), () => download(`${path}/${name}`, {}, `clearing-${clearing.id}-${name}.json`), "compact");
  return card(
    "Checks",
    [
      h(
        ".row",
        { role: "group", "aria-label": "To check elsewhere" },
        h("span.muted.small", "To check elsewhere"),
        ["problem", "result", clearing.has_proof && "proof"].filter(Boolean).map(file),
      ),
      button("Run all checks", () => post(`${path}/checks`).then(follow)),
    ],
    body,
  );
}
