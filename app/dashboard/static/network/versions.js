// A railway's versions: naming and retiring one, moving rounds to it, and the sold paths that it no longer fits.

import { noteList } from "../actions/uploads.js";
import { get, getAll, patch } from "../api.js";
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { dialog } from "../ui/forms.js";
import { button, card, toast } from "../ui/parts.js";
import { actionColumn, table } from "../ui/table.js";
import { linkToTrain } from "./closures.js";

const MOST_MISFITS = 1000;

export const networkName = (network) => network.name ?? `Network ${network.id}`;
export const versionName = (network) =>
  networkName(network) + (network.version > 1 ? `, version ${network.version}` : "");
export const canMove = (round, network) =>
  ["scheduled", "open"].includes(round.status) && round.network_version < network.version && !network.retired_at;

export function moveRound(round, network, refresh) {
  async function submit() {
    const { withdrawn_bids: withdrawn } = await patch(`/v1/rounds/${round.id}`, { network_id: network.id });
    const title = `${round.name} is now on version ${network.version}`;
    if (!withdrawn.length) return (toast(`${title}.`), refresh());
    dialog({ title, closed: refresh }, noteList("warn", "These bids no longer fit, and were withdrawn", withdrawn));
  }
  dialog(
    { title: `Move ${round.name} to version ${network.version}?`, label: "Move", submit },
    h(
      "p",
      "Each bid is checked again and its operator told. One that no longer fits is withdrawn. A round cannot move back.",
    ),
  );
}

function moveSchedule({ id, name }, network, refresh) {
  const submit = () => patch(`/v1/schedules/${id}`, { network_id: network.id }).then(refresh);
  dialog(
    { title: `Move ${name} to version ${network.version}?`, label: "Move", submit },
    h("p", "The rounds that it makes from now on use that version."),
  );
}

/** The rounds and schedules that can move to this version from another of `versions`. */
export async function laggardsCard(network, versions, rounds, refresh) {
  const versionOf = ({ network_id: id }) => versions.find((version) => version.id === id)?.version;
  const schedules = network.retired_at || versions.length < 2 ? [] : await getAll("/v1/schedules");
  const laggards = [
    ...rounds
      .filter((round) => canMove(round, network))
      .map((round) => ({
        ...round,
        kind: "Round",
        link: `#/rounds/${round.id}/terms`,
        move: () => moveRound(round, network, refresh),
      })),
    ...schedules
      .filter((schedule) => versionOf(schedule) < network.version)
      .map((schedule) => ({
        ...schedule,
        kind: "Schedule",
        link: "#/schedules",
        move: () => moveSchedule(schedule, network, refresh),
      })),
  ];
  const columns = [
    { title: "Name", show: ({ name, link }) => h("a", { href: link }, name) },
    { title: "Kind", show: ({ kind }) => kind },
    { title: "On version", show: versionOf },
    actionColumn(({ move }) => button("Move here…", move)),
  ];
  return laggards.length > 0 && card("Still on an older version", null, table(columns, laggards));
}

export async function misfitsCard(network, rounds) {
  const { items, next } = await get(`/v1/networks/${network.id}/misfits`, { limit: MOST_MISFITS });
  const columns = [
    { title: "Train", value: ({ train }) => train, show: linkToTrain },
    { title: "Operator", value: ({ operator }) => operator },
    { title: "Sold in", value: (path) => rounds.find(({ id }) => id === path.round_id)?.name },
    { title: "Why", value: ({ reason }) => reason },
  ];
  return (
    items.length > 0 &&
    card(
      `Sold paths that do not fit this version (${next ? "the first " : ""}${number(items.length)})`,
      h("span.muted.small", "They stay sold until you revoke them"),
      table(columns, items, { atFirst: 5, search: items.length > 10 && "Search the paths" }),
    )
  );
}
