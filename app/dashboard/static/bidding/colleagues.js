// Submitting and withdrawing a bid that a colleague may have changed since the page read it.

import { get, getAll, post, remove, withQuery } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { DESTRUCTIVE, dialog, field, select } from "../ui/forms.js";
import { table } from "../ui/table.js";
import { changeText, changesBetween, combine } from "./train-changes.js";

/**
 * @typedef {import("./train-changes.js").Train} Train
 * @typedef {import("./train-changes.js").Change & {contested?: boolean}} Change
 * @typedef {{revision: number, trains: Train[], submitted_at?: string}} Base The latest revision; no trains if withdrawn.
 */

/**
 * The operator's latest revision. `path` is that of the round's bids.
 * @param {string} path
 * @returns {Promise<Base>}
 */
async function readBase(path) {
  const { revision } = (await getAll(`${path}/revisions`, { limit: 1000 })).at(-1);
  const bid = await get(`${path}/revisions/${revision}`);
  return bid.status === "withdrawn" ? { revision, trains: [] } : bid;
}

/** @param {{code?: string}} error */
function unlessSuperseded(error) {
  if (error.code !== "bid_superseded") throw error;
}

/**
 * @param {Base} latest
 * @param {Change[]} changes
 */
function whatHappened({ revision, trains, submitted_at: at }, changes) {
  const columns = [
    { title: "Train", value: (/** @type {Change} */ { id }) => id },
    { title: "Their change", show: changeText },
    changes.some(({ contested }) => contested) && {
      title: "Your draft",
      value: (/** @type {Change} */ { contested }) => (contested ? "Changes it too; yours stays" : ""),
    },
  ];
  if (!trains.length) return h("p", `Revision ${revision} has been withdrawn, so no bid stands.`);
  return [
    h("p", `Revision ${revision} came in on ${instant(at)}.`, !changes.length && " It has the same trains as before."),
    changes.length > 0 && table(columns, changes, { atFirst: 10 }),
  ];
}

/**
 * Submits the draft and hands `submitted` the receipt, unless its base is out of date. It then shows what has changed,
 * and hands `redraft` the trains to go on with, on their new base.
 * @param {string} path
 * @param {{trains: Train[], base: Base}} draft
 * @param {{submitted: (receipt: {revision: number}) => void, redraft: (trains: Train[], base: Base) => void}} outcomes
 */
export async function submitDraft(path, { trains, base }, { submitted, redraft }) {
  // A withdrawal makes no revision, so `based_on` does not notice it.
  const isWithdrawn = base.trains.length > 0 && !(await getAll(path, { trains: false })).length;
  const receipt = !isWithdrawn && (await post(path, { trains, based_on: base.revision }).catch(unlessSuperseded));
  if (receipt) return submitted(receipt);
  const latest = await readBase(path);
  const both = combine(base.trains, trains, latest.trains);
  /** @param {{keep?: string}} choice */
  const submit = ({ keep }) => redraft(keep === "both" ? both.trains : trains, latest);
  dialog(
    { title: "A colleague has changed this bid", label: "Go on", submit, broad: true },
    whatHappened(latest, both.changes),
    latest.trains.length > 0 &&
      field(
        "Their changes",
        select({ name: "keep" }, [
          ["both", "Keep them: add them to my draft"],
          ["mine", "Drop them: leave my draft as it is"],
        ]),
      ),
    h("p.muted", "Your draft is not submitted yet. Look it over, and submit it again."),
  );
}

/**
 * Asks first, and asks again if the bid is no longer `base`.
 * @param {string} path
 * @param {Base} base
 * @param {() => void} refresh
 * @param {unknown} [news]
 */
export function withdrawBid(path, base, refresh, news) {
  async function submit() {
    if (await remove(withQuery(path, { based_on: base.revision })).catch(unlessSuperseded)) return refresh();
    const latest = await readBase(path);
    withdrawBid(path, latest, refresh, whatHappened(latest, changesBetween(base.trains, latest.trains)));
  }
  const title = news ? "A colleague has changed this bid. Withdraw it still?" : "Withdraw your bid?";
  dialog(
    { title, label: "Withdraw", style: DESTRUCTIVE, submit },
    news ?? null,
    h("p", "None of your trains will be considered. You can bid again until bidding closes."),
  );
}
