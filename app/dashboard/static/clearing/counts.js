// How many trains were granted. A train counts once, however many variants it has.

import { number } from "../ui/format.js";

/** @typedef {{ requested: number, scheduled: number, in_part: number }} TrainCounts */

/** @param {TrainCounts} counts */
export const grantedText = ({ requested, scheduled, in_part: inPart }) =>
  `${number(scheduled)} of ${number(requested)}${inPart ? ` (${number(inPart)} on only some days)` : ""}`;

/** @param {{ train_counts: TrainCounts }[]} statements @returns {TrainCounts} */
export function totalCounts(statements) {
  /** @param {keyof TrainCounts} field */
  const total = (field) => statements.reduce((sum, { train_counts: counts }) => sum + counts[field], 0);
  return { requested: total("requested"), scheduled: total("scheduled"), in_part: total("in_part") };
}
