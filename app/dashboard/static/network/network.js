// One network: its map, with a round's use and closures, and its stations and sections.

import { downloads } from "../actions/downloads.js";
import { upkeepButtons } from "../actions/upkeep.js";
import { measuredNetwork } from "../actions/ways.js";
import { get, getAll, patch } from "../api.js";
import { chosenClearing } from "../clearing/chosen-clearing.js";
import { daysTexts, roundDates } from "../ui/days.js";
import { h } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { dialog, field, select } from "../ui/forms.js";
import { badge, button, card, load, notice, page } from "../ui/parts.js";
import { stationNames } from "../ui/stations.js";
import { figureColumn, table } from "../ui/table.js";
import { zoneField } from "../ui/zones.js";
import { editClosure, takesClosures } from "./closures.js";
import { Editing } from "./editing.js";
import { Explorer } from "./explorer.js";
import { inferNetwork, uploadNetwork } from "./networks.js";
import { laggardsCard, misfitsCard, networkName, versionName } from "./versions.js";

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
    network.estimated_count > 0 && { title: "Estimated", value: (section) => (section.estimated ? "Yes" : "No") },
  ];
  const listed = (title, columns, rows) =>
    card(title, null, table(columns, rows, { search: `Search the ${title.toLowerCase()}`, atFirst: ROWS_AT_FIRST }));
  return h(".columns", listed("Stations", stations, network.stations), listed("Sections", sections, network.sections));
}

/** The use and the closures of a round, as far as the caller may see them. */
async function overlayOf(context, round, network) {
  const { chosen } = await chosenClearing({ ...context, round });
  const base = round.status === "published" ? `/v1/rounds/${round.id}` : chosen && `/v1/clearings/${chosen.id}`;
  const [closures, capacity, laid] = await Promise.all([
    getAll(`/v1/rounds/${round.id}/closures`, { limit: 1000 }),
    base && get(`${base}/capacity`),
    round.network_id === network.id ? [] : get(`/dashboard/rounds/${round.id}/sections-on/${network.id}`),
  ]);
  return { closures, capacity, laid, daysText: round.period && daysTexts(round.period) };
}

/** A closure is given to a round: the one on the map, or else one that the manager is asked for. */
function closeStretch(route, network, shown, rounds, showRound) {
  const closure = { from: route[0], to: route.at(-1), via: route.slice(1, -1) };
  const edit = (round) => editClosure(round, network, closure, () => showRound(round.id));
  if (rounds.includes(shown)) return edit(shown);
  const options = rounds.map((round) => [round.id, [round.name, roundDates(round)].filter(Boolean).join(", ")]);
  dialog(
    {
      title: "Close it on which dates?",
      label: "Go on",
      submit: ({ id }) => edit(rounds.find((round) => round.id === Number(id))),
    },
    field("Those of the round", select({ name: "id" }, options), "It binds every round that sells the same hours."),
  );
}

function changeZone({ id, railway_timezone: zone }, refresh) {
  dialog(
    { title: "The railway's time zone", label: "Save", submit: (to) => patch(`/v1/networks/${id}`, to).then(refresh) },
    zoneField("railway_timezone", zone, "For every version. It says when a train has left, and goes into GTFS feeds."),
  );
}

function estimatesNotice({ estimated_count: estimated, section_count: total }, editing) {
  const confirmAll = () => editing.confirm(editing.network.sections);
  return notice(
    "warn",
    `${number(estimated)} of ${count(total, "section")} are an importer's estimate: the least that its timetable proves.`,
    editing && [" Choose each on the map to change or confirm it, or ", button("confirm them all", confirmAll, "link"), "."],
  );
}

function heading({ me, id, refresh }, network, versions, editing) {
  const label = ({ version, retired_at: isRetired }) => `Version ${version}${isRetired ? " (retired)" : ""}`;
  const consequence = "No new round can use this version. The rounds that are on it carry on.";
  return [
    versions.length > 1 &&
      select(
        { "aria-label": "Version", onchange: ({ target }) => (location.hash = `#/networks/${target.value}`) },
        versions.map((version) => [version.id, label(version)]),
        network.id,
      ),
    me.role === "manager" && [
      button("Upload a version", () => uploadNetwork(refresh, network), "compact"),
      button("Import GTFS, CIF or a sheet", () => inferNetwork(refresh, network), "compact"),
      button("Braking and starting", () => editing.changeAllowances(), "compact"),
      button(`Time zone: ${network.railway_timezone}`, () => changeZone(network, refresh), "compact"),
      upkeepButtons(`/v1/networks/${id}`, { ...network, name: networkName(network) }, consequence, refresh),
    ],
    downloads("Download", `/v1/networks/${id}/download`, ["csv", "xlsx", "json"]),
  ];
}

export async function networkPage(context) {
  const { me, id, query, keep, refresh } = context;
  const [network, allRounds] = await Promise.all([measuredNetwork(id), getAll("/v1/rounds", { limit: 1000 })]);
  const versions = await getAll("/v1/networks", { railway_id: network.railway_id });
  const rounds = allRounds.filter(
    (round) => round.status !== "cancelled" && versions.some(({ id }) => id === round.network_id),
  );
  const round = rounds.find((one) => one.id === Number(query.get("round")));
  const showRound = (chosen) => (keep({ round: chosen }), refresh());
  const leading =
    rounds.length > 0 &&
    select(
      { "aria-label": "Use and closures of a round", onchange: ({ target }) => showRound(target.value) },
      [["", "Use and closures of a round…"], ...rounds.map((one) => [one.id, one.name])],
      round?.id,
    );
  const editing = me.role === "manager" ? new Editing(network, refresh) : null;
  const closable = rounds.filter(takesClosures);
  const actions = ({ station, title, route, sections }) =>
    editing && [
      button(
        "Change…",
        () => (station ? editing.changeStation(station) : editing.changeSections(title, sections)),
        "compact",
      ),
      sections?.some(({ estimated }) => estimated) && button("Confirm", () => editing.confirm(sections), "compact"),
      route &&
        closable.length > 0 &&
        button("Close it…", () => closeStretch(route, network, round, closable, showRound), "compact"),
    ];
  const overlay = round && (await overlayOf(context, round, network));
  const explorer = new Explorer(editing?.network ?? network, {
    ...overlay,
    leading,
    banner: editing?.banner,
    actions,
    query,
    keep,
  });
  editing?.attach(explorer);
  const newest = versions.reduce((a, b) => (b.version > a.version && !b.retired_at ? b : a), network);
  return page(
    [networkName(network), " ", network.retired_at && badge("retired")],
    heading(context, network, versions, editing),
    newest !== network &&
      notice("warn", "There is a newer version: ", h("a", { href: `#/networks/${newest.id}` }, versionName(newest))),
    network.estimated_count > 0 && estimatesNotice(network, editing),
    editing && (await laggardsCard(network, versions, rounds, refresh)),
    me.role !== "operator" && versions.length > 1 && load(h(".outcome"), () => misfitsCard(network, rounds)),
    h("section.card", explorer.element),
    tables(network),
  );
}
