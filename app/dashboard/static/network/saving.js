// Saving a version of a railway that a colleague may have changed since the page read it.

import { get, getAll } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { DESTRUCTIVE, dialog, field, select } from "../ui/forms.js";
import { differenceTable, differences } from "./differences.js";

/**
 * @typedef {import("./differences.js").Network & {
 *   id: number, railway_id: number, version: number, created_at: string, retired_at: string | null
 * }} Version
 */

/**
 * `save(id)` adds a version to the latest, `id`. If `base` is no longer that, this shows what has changed and asks.
 * `carryOver(latest)` is for changes that can be made again on top of the colleague's.
 * @param {Version} base
 * @param {(id: number) => Promise<unknown>} save
 * @param {(latest: Version) => void} [carryOver]
 */
export async function saveVersion(base, save, carryOver, after = base.id) {
  try {
    return await save(after);
  } catch (error) {
    if (/** @type {{code?: string}} */ (error).code !== "version_superseded") throw error;
  }
  const { id } = (await getAll("/v1/networks", { railway_id: base.railway_id })).at(-1);
  /** @type {Version} */
  const latest = await get(`/v1/networks/${id}`);
  const theirs = differences(base, latest);
  /** @param {{keep?: string}} choice */
  const submit = ({ keep }) => (keep === "both" ? carryOver?.(latest) : saveVersion(base, save, carryOver, id));
  const look = carryOver ? { label: "Go on" } : { label: "Save mine in its place", style: DESTRUCTIVE };
  dialog(
    { title: `Version ${latest.version} is newer than yours`, ...look, submit, broad: true },
    h(
      "p",
      `It was saved on ${instant(latest.created_at)}${latest.retired_at ? ", and has been retired" : ""}. `,
      `You started from version ${base.version}, and nothing of yours is saved yet. `,
      theirs.length ? "Yours as it is would undo these changes:" : "The two have the same stations and sections.",
    ),
    theirs.length > 0 && differenceTable(theirs, { ...latest, stations: [...base.stations, ...latest.stations] }),
    carryOver &&
      field(
        "Those changes",
        select({ name: "keep" }, [
          ["both", `Keep them: make my changes on version ${latest.version}, to look over`],
          ["mine", "Undo them, and save mine"],
        ]),
      ),
  );
}
