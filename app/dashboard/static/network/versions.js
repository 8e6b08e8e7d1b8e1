// A railway's versions: naming and retiring one, moving rounds to it, and the sold paths that it no longer fits.

import { get, patch } from "../api.js";
import { noteList } from "../pages/uploads.js";
import { roundDates } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { dialog } from "../ui/forms.js";
import { badge, button, card, toast } from "../ui/parts.js";
import { actionColumn, table } from "../ui/table.js";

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

export function laggingRoundsCard(network, rounds, refresh) {
  const lagging = rounds.filter((round) => canMove(round, network));
  const columns = [
    { title: "Round", show: (round) => h("a", { href: `#/rounds/${round.id}/terms` }, round.name) },
    { title: "State", show: (round) => badge(round.status) },
    { title: "Sells", show: (round) => roundDates(round) ?? "–" },
    { title: "On version", show: (round) => round.network_version },
    actionColumn((round) => button("Move here…", () => moveRound(round, network, refresh))),
  ];
  return lagging.length > 0 && card("Rounds still on an older version", null, table(columns, lagging));
}

export async function misfitsCard(network, rounds) {
  const { items, next } = await get(`/v1/networks/${network.id}/misfits`, { limit: MOST_MISFITS });
  const place = ({ round_id: id, operator, train }) =>
    `#/rounds/${id}/diagram?${new URLSearchParams({ operator, train })}`;
  const columns = [
    { title: "Train", value: ({ train }) => train, show: (path) => h("a", { href: place(path) }, path.train) },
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
