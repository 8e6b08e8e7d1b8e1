// A round's diagram: the requests, a clearing, or what was published.

import { get } from "../api.js";
import { Workbench } from "../diagram/workbench.js";
import { Coverage } from "../directing/coverage.js";
import { directionNote } from "../directing/directions.js";
import { Steering } from "./steering.js";
import { h } from "../ui/dom.js";
import { select } from "../ui/forms.js";
import { empty } from "../ui/parts.js";
import { chosenClearing, directionsOf } from "../clearing/chosen-clearing.js";
import { explanation } from "./explanation.js";
import { returnButton } from "./returns.js";

let switchedFrom = null; // the workbench whose timetable was just swapped for another

export async function diagramTab(context) {
  const earlier = switchedFrom;
  switchedFrom = null;
  const { me, round, query, goTo, keep } = context;
  const isOperator = me.role === "operator";
  const { chosen, options, underWay } = await chosenClearing(context);
  const sources = [
    ...(isOperator && round.status === "published" ? [["timetable", "Published timetable"]] : options),
    ["requests", isOperator ? "Your requests" : "Requests"],
  ];
  const source = query.get("clearing") === "requests" ? "requests" : (chosen?.id ?? sources[0][0]);
  const isStanding = source === "timetable" || (source === chosen?.id && chosen.published);
  const data = await get(
    source === "requests"
      ? `/dashboard/rounds/${round.id}/requests`
      : `/dashboard/${isStanding ? `rounds/${round.id}` : `clearings/${source}`}/timetable`,
  );
  if (!data.trains.length && !data.closures.length) {
    if (isOperator)
      return empty(
        "Nothing to draw",
        "You have no bid in this round. Other operators' paths appear once it is published.",
      );
    return empty(
      "Nothing to draw",
      round.closed_at ? "Nobody bid in this round." : "Bids are sealed until bidding closes.",
    );
  }
  const directions = source === "requests" ? [] : await directionsOf(round, chosen);
  for (const [train, direction] of new Coverage(data).byTrain(directions)) train.direction = direction;
  const steering =
    me.role === "manager" && round.status === "closed" && source === chosen?.id && new Steering(context, chosen, data);
  const picker = select({ "aria-label": "Timetable", onchange: swap }, sources, source);
  function swap() {
    switchedFrom = workbench;
    goTo("diagram", { clearing: picker.value, date: query.get("date") });
  }
  if (earlier) requestAnimationFrame(() => picker.focus());
  const workbench = new Workbench(data, {
    earlier,
    banner: steering?.banner,
    keep,
    date: query.get("date"),
    title: `${round.name}, ${picker.selectedOptions[0].text}`,
    leading: sources.length > 1 && picker,
    note: underWay
      ? "a clearing is under way"
      : !isOperator && !round.closed_at && "bids are sealed until bidding closes",
    chosen: data.trains.find((train) => train.id === query.get("train") && train.operator === query.get("operator")),
    explain: (train, tools) =>
      train.bid && [
        isStanding && h("section.outcome", returnButton(context, data, train)),
        steering ? steering.panel(train, tools) : train.direction && directionNote(train.direction),
        ["moved", "rejected"].includes(train.status) &&
          explanation({ ...context, clearing: chosen, data, train, tools }),
      ],
  });
  if (steering) steering.attach(workbench);
  if (query.has("hour") && !query.has("train"))
    workbench.showPlace(query.get("from"), query.get("to"), Number(query.get("hour")));
  return workbench.element;
}
