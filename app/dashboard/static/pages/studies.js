// Studies: run one on a closed round, watch it, and read its report.

import { download, get, getAll, poll, post } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { instant, words } from "../ui/format.js";
import { askingFirst, dialog, field, fields, input, numberInput, select } from "../ui/forms.js";
import { badge, button, card, empty, page } from "../ui/parts.js";
import { actionColumn, table } from "../ui/table.js";
import { isUnderWay } from "../clearing/chosen-clearing.js";

const PARAMETERS = {
  tariff_per_train: "Tariff per train",
  tariff_per_km: "Tariff per km",
  headway_minutes: "Headway (min)",
  buffer_minutes: "Buffer (min)",
  every_minutes: "A service's interval (min)",
};
const costField = () => field("Infrastructure cost", numberInput("infrastructure_cost"), "Revenue is set against it.");
const KINDS = {
  compare: {
    title: "Compare mechanisms",
    about: "The same bids under several ways of allocating and pricing, side by side.",
    fields: () => costField(),
  },
  sweep: {
    title: "Sweep a parameter",
    about: "The round cleared once for each value of one parameter.",
    fields: () => [
      field("Parameter", select({ name: "parameter" }, Object.entries(PARAMETERS))),
      field(
        "Values",
        input("values", {
          required: true,
          placeholder: "0 100 200",
          pattern: "\\s*\\d+(\\.\\d+)?(,?\\s+\\d+(\\.\\d+)?)*\\s*",
          title: "Numbers with spaces between them",
        }),
      ),
      field("Service", input("service"), "Needed for an interval."),
      costField(),
    ],
  },
  "break-even": {
    title: "Break-even fee",
    about: "The least fee at which one train is scheduled.",
    fields: () => [
      field("Train", input("train", { required: true })),
      field("Operator", input("operator"), "Needed if two use that number."),
    ],
  },
  paper: {
    title: "The paper's corridor",
    about: "Commuter, intercity and freight trains on a made-up Boston–Washington line. It needs no round.",
    fields: () => [],
  },
};

function newStudy(kind, rounds, refresh) {
  async function submit({ round_id, values, time_limit_seconds, ...rest }) {
    await post("/v1/studies", {
      ...rest,
      kind,
      options: { time_limit_seconds },
      round_id: round_id && Number(round_id),
      values: values?.split(/,?\s+/).map(Number),
    });
    refresh();
  }
  dialog(
    { title: KINDS[kind].title, label: "Run study", submit },
    h("p.muted", KINDS[kind].about),
    fields(
      kind !== "paper" &&
        field(
          "Round",
          select(
            { name: "round_id" },
            rounds.map(({ id, name }) => [id, name]),
          ),
          null,
          "wide",
        ),
      KINDS[kind].fields(),
      field(
        "Seconds for each solve",
        numberInput("time_limit_seconds", { required: true, min: 0.1, value: kind === "paper" ? 1 : 3 }),
      ),
      field("Name", input("name", { maxlength: 200 })),
    ),
  );
}

function actions(study, refresh) {
  const path = `/v1/studies/${study.id}`;
  const submit = () => post(`${path}/cancel`).then(refresh);
  const cancel = askingFirst("Cancel this study?", "Cancel study", "What it has worked out so far is lost.", submit);
  if (isUnderWay(study)) return button("Cancel", cancel, "danger");
  return (
    study.status === "succeeded" && [
      h("a.button", { href: `${path}/report`, target: "_blank", rel: "noopener" }, "Read the report"),
      button("JSON", () => download(`${path}/result`, {}, `study-${study.id}.json`)),
    ]
  );
}

export async function studiesPage({ query, signal, refresh }) {
  const read = () => get("/v1/studies", { after: query.get("after") });
  let [studies, rounds] = await Promise.all([read(), getAll("/v1/rounds", { limit: 1000 })]);
  const closed = rounds.filter((round) => round.closed_at);
  const list = () =>
    studies.items.length
      ? table(
          [
            {
              title: "Study",
              show: (study) => [
                h("strong", study.name ?? `Study ${study.id}`),
                h("p.muted.small", KINDS[study.kind]?.title ?? words(study.kind)),
              ],
            },
            {
              title: "Round",
              show: ({ round_id: id }) =>
                id
                  ? h("a", { href: `#/rounds/${id}` }, rounds.find((round) => round.id === id)?.name ?? `Round ${id}`)
                  : "–",
            },
            {
              title: "State",
              show: (study) => [
                badge(study.status),
                isUnderWay(study) &&
                  study.parts > 0 &&
                  h("span.muted.small", ` ${study.parts_done} of ${study.parts} done`),
                study.error && h("p.danger.small", study.error),
              ],
            },
            { title: "Requested", show: (study) => instant(study.created_at) },
            actionColumn((study) => actions(study, refresh)),
          ],
          studies.items,
        )
      : empty("No studies yet", "Run one of those above.");
  const body = h(".stack", list());
  poll(signal, 1000, async () => {
    if (!studies.items.some(isUnderWay)) return false;
    const latest = await read();
    if (JSON.stringify(latest) === JSON.stringify(studies)) return true;
    studies = latest;
    replace(body, list());
  });
  const offer = ([kind, { title, about }]) =>
    card(
      null,
      null,
      h("h2", title),
      h("p.muted", about),
      h(
        ".row",
        kind === "paper" || closed.length
          ? h(
              "button",
              { type: "button", "aria-label": `Run: ${title}`, onclick: () => newStudy(kind, closed, refresh) },
              "Run…",
            )
          : h("span.muted.small", "Needs a round that has closed."),
      ),
    );
  return page(
    "Studies",
    null,
    h(".offers", Object.entries(KINDS).map(offer)),
    h("section.card", body),
    studies.next && h(".row", h("a.button", { href: `#/studies?after=${studies.next}` }, "Older studies")),
  );
}
