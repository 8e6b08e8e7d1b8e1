// One network: its map, with a round's use and closures, and its stations and sections.

import { get, getAll, withQuery } from "../api.js";
import { editClosure, takesClosures } from "../pages/closures.js";
import { downloads } from "../pages/downloads.js";
import { daysTexts } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { select } from "../ui/forms.js";
import { button, card, page } from "../ui/parts.js";
import { stationNames } from "../ui/stations.js";
import { figureColumn, table } from "../ui/table.js";
import { Explorer } from "./explorer.js";
import { networkName } from "./networks.js";

const ROWS_AT_FIRST = 10;

function tables(network) {
  const nameOf = stationNames(network);
  const places = new Map(network.stations.map((station) => [station.id, station.km ?? NaN]));
  const lengthOf = ({ from, to, length_km: km }) => km ?? (Math.abs(places.get(from) - places.get(to)) || null);
  const headways = {
    title: "Headways (min)",
    numeric: true,
    show: ({ departure_headway_minutes: departure, arrival_headway_minutes: arrival }) =>
      departure || arrival ? `${number(departure)} dep. / ${number(arrival)} arr.` : "–",
  };
  const stations = [
    { title: "Id", value: (station) => station.id },
    { title: "Name", value: (station) => station.name },
    figureColumn("km", (station) => station.km),
    figureColumn("Tracks", (station) => station.tracks),
    { title: "Overtaking", value: (station) => (station.overtaking === false ? "No" : "Yes") },
    network.stations.some((station) => station.departure_headway_minutes || station.arrival_headway_minutes) &&
      headways,
  ];
  const sections = [
    { title: "From", value: (section) => nameOf(section.from) },
    { title: "To", value: (section) => nameOf(section.to) },
    figureColumn("km", lengthOf),
    figureColumn("Tracks", (section) => section.tracks),
    headways,
  ];
  const listed = (title, columns, rows) =>
    card(title, null, table(columns, rows, { search: `Search the ${title.toLowerCase()}`, atFirst: ROWS_AT_FIRST }));
  return h(".columns", listed("Stations", stations, network.stations), listed("Sections", sections, network.sections));
}

export async function networkPage({ me, id, query, keep, refresh }) {
  const [network, allRounds] = await Promise.all([get(`/v1/networks/${id}`), getAll("/v1/rounds", { limit: 1000 })]);
  const rounds = allRounds.filter((round) => round.network_id === network.id && round.status !== "cancelled");
  const round = rounds.find((one) => one.id === Number(query.get("round")));
  const [closures, capacity] = await Promise.all([
    round && getAll(`/v1/rounds/${round.id}/closures`, { limit: 1000 }),
    round?.status === "published" ? get(`/v1/rounds/${round.id}/capacity`) : undefined,
  ]);
  const showRound = ({ target }) =>
    (location.hash = withQuery(`#/networks/${id}`, { ...Object.fromEntries(query), round: target.value }));
  const leading =
    rounds.length > 0 &&
    select(
      { "aria-label": "Use and closures of a round", onchange: showRound },
      [["", "Use and closures of a round…"], ...rounds.map((one) => [one.id, one.name])],
      round?.id,
    );
  function close(route) {
    if (!round || !takesClosures(round))
      throw new Error("First choose the round that the closure belongs to, above the map.");
    editClosure(round, network, { from: route[0], to: route.at(-1), via: route.slice(1, -1) }, refresh);
  }
  const actions = (route) =>
    me.role === "manager" && rounds.length > 0 && button("Close it…", () => close(route), "compact");
  const daysText = round?.period && daysTexts(round.period);
  const explorer = new Explorer(network, { leading, capacity, closures, daysText, actions, query, keep });
  return page(
    networkName(network),
    downloads("Download", `/v1/networks/${id}/download`, ["csv", "xlsx", "json"]),
    h("section.card", explorer.element),
    tables(network),
  );
}
