// Where a draft's trains can come from, besides the form: a file, a published timetable, or an earlier bid.

import { noAnswers } from "../actions/sheet.js";
import { dialectFields, importTimetable, showSheet } from "../actions/uploads.js";
import { getAll, post, upload } from "../api.js";
import { roundDates } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { DAY } from "../ui/format.js";
import { dialog, field, fields, input, numberInput, select, valuesOf } from "../ui/forms.js";
import { button } from "../ui/parts.js";

const FLEXIBILITY = {
  max_shift_minutes: "May shift by (min)",
  shift_penalty_per_minute: "Discount per minute shifted",
  max_extra_minutes: "May take longer by (min)",
  extra_penalty_per_minute: "Discount per extra minute",
};
const flexibilityFields = (values = {}) =>
  Object.entries(FLEXIBILITY).map(([name, label]) => field(label, numberInput(name, { value: values[name] })));

/** The file is kept, so that it can be read again with other settings. */
export function fileSource(draft) {
  let file, answers;
  const again = button("Read the file again", read);
  const terms = h(
    "details",
    h("summary.small", "If the file has no fees or flexibility"),
    fields(
      field("Fee for a train", numberInput("fee")),
      field("And for each km", numberInput("fee_per_km")),
      flexibilityFields(),
    ),
  );
  const dialect = dialectFields(
    field(
      "Dates",
      select({ name: "dates" }, [
        ["", "Found by itself"],
        ["day-first", "Day first: 31/12"],
        ["month-first", "Month first: 12/31"],
      ]),
    ),
    field(
      "A matrix has its stations",
      select({ name: "stations" }, [
        ["", "Found by itself"],
        ["down", "Down the side"],
        ["across", "Across the top"],
      ]),
    ),
    field("Only this sheet", input("sheet", { placeholder: "All sheets" })),
  );
  const settings = h(".stack", terms, dialect, h(".row", again));
  again.parentNode.hidden = true;
  const offerAgain = () => (again.parentNode.hidden = !file);
  settings.addEventListener("input", offerAgain);
  function read() {
    const { network, period, round } = draft;
    const dates = period ? { from: period.start, until: period.end } : { date: round.service_date };
    showSheet(draft.sheet, { file, ...valuesOf(dialect), ...dates, network_id: network.id, as_bid: true }, answers, read);
    draft.take(
      file.name,
      async () => {
        const check = await upload(`${draft.path}/upload/check`, { file, ...valuesOf(settings), ...answers });
        if (check.faults.some((fault) => fault.field === "fee" && !fault.train)) terms.open = true;
        return check;
      },
      file,
    );
  }
  function onchange({ target }) {
    if (!target.files.length) return;
    if (target.files[0].name !== file?.name) answers = noAnswers();
    [file] = target.files;
    target.value = ""; // so that choosing the same file again counts as a change
    read();
  }
  const hint =
    "CSV, Excel or JSON: a row for each call, or a timetable with a column for each train. You see it drawn before you submit it.";
  return h(".stack", field("Upload a bid", input(null, { type: "file", onchange }), hint), settings);
}

export function importTrains(draft) {
  const { round, network } = draft;
  importTimetable({
    date: round.service_date,
    period: round.period,
    networkId: network.id,
    options: [
      field("Fee for each train", numberInput("fee", { required: true })),
      flexibilityFields({
        max_shift_minutes: 10,
        shift_penalty_per_minute: 0,
        max_extra_minutes: 10,
        extra_penalty_per_minute: 0,
      }),
    ],
    use: ({ trains }, notes) => draft.offer(trains, { notes }),
  });
}

/** The whole weeks from one period's start to another's, so that weekdays stay. */
function daysBetween(source, target) {
  if (!source.period || !target.period) return 0;
  return 7 * Math.round((new Date(target.period.start) - new Date(source.period.start)) / (7000 * DAY));
}

export async function copyEarlierBid(draft) {
  const { round } = draft;
  const rounds = (await getAll("/v1/rounds", { limit: 1000 })).filter((one) => one.opened_at && one.id !== round.id);
  if (!rounds.length) throw new Error("There is no other round to copy from.");
  const source = () => rounds[choice.selectedIndex];
  const days = numberInput("move_days", { min: null, step: 1 });
  const move = field(
    "Move its dates by (days)",
    days,
    "First and last days and exceptions. 364 is a year with the same weekdays.",
  );
  const rate = numberInput("exchange_rate", { required: true });
  const exchange = field("Exchange rate", rate, "Multiplies the fees and discounts.");
  function suggest() {
    const [was, now] = [source(), round].map(({ currency }) => currency?.toUpperCase());
    [days.value, move.hidden] = [daysBetween(source(), round), !source().period];
    exchange.hidden = rate.disabled = !was || !now || was === now;
    exchange.querySelector("label").textContent = `Exchange rate: ${now} for 1 ${was}`;
    rate.value = "";
  }
  const choice = select(
    { onchange: suggest },
    rounds.map((one) => [one.id, [one.name, roundDates(one)].filter(Boolean).join(", ")]),
  );
  suggest();
  async function submit(values) {
    const check = await post(`${draft.path}/copy/check`, { round_id: source().id, ...values });
    draft.take(`the copy of ${source().name}`, async () => ({ ...check, notes: [], cautions: check.notes }));
  }
  dialog(
    { title: "Copy a bid from another round", label: "Copy", submit },
    field("Round", choice),
    move,
    exchange,
    h("p.muted", "Its trains become your draft. Nothing is submitted yet."),
  );
}
