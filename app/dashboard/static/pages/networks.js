// The networks, and one network's stations and sections.

import { get, getAll, post, upload } from "../api.js";
import { h } from "../ui/dom.js";
import { instant, number } from "../ui/format.js";
import { dialog, field, input, numberInput } from "../ui/forms.js";
import { button, card, empty, page, toast } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { downloads } from "./downloads.js";
import { dialectFields, importFeed, noteList } from "./uploads.js";

const nameOf = (network) => network.name ?? `Network ${network.id}`;

function stored(notes, refresh) {
  if (notes.length)
    return dialog({ title: "The network is stored", closed: refresh }, noteList("", "How the file was read", notes));
  toast("The network is stored.");
  refresh();
}

function uploadNetwork(refresh) {
  const submit = async (values) => stored((await upload("/v1/networks/upload", values)).notes, refresh);
  dialog(
    { title: "Upload a network", label: "Upload", submit },
    field("File", input("file", { type: "file", required: true }), "Stations and sections, as CSV, Excel or JSON."),
    field("Name", input("name", { maxlength: 200 }), "Blank takes the name in the file."),
    dialectFields(),
    downloads("Template", "/v1/templates/network", ["csv", "xlsx"]),
  );
}

function inferNetwork(refresh) {
  importFeed({
    options: [
      field("Name", input("name", { required: true, maxlength: 200 })),
      field("Tracks", numberInput("tracks", { value: 2, min: 1, step: 1 }), "Of every section: 1 or even."),
      field("Headway (min)", numberInput("headway_minutes", { value: 2 })),
    ],
    use: ({ network }, notes, name) => post("/v1/networks", { ...network, name }).then(() => stored(notes, refresh)),
  });
}

export async function networksPage({ me, refresh }) {
  const networks = await getAll("/v1/networks");
  const actions = [
    button("Import a GTFS feed", () => inferNetwork(refresh)),
    button("Upload a network", () => uploadNetwork(refresh), "primary"),
  ];
  return page(
    "Networks",
    me.role === "manager" && actions,
    card(
      null,
      null,
      networks.length
        ? table(
            [
              {
                title: "Network",
                value: nameOf,
                show: (network) => h("a", { href: `#/networks/${network.id}` }, h("strong", nameOf(network))),
              },
              figureColumn("Stations", (network) => network.station_count),
              figureColumn("Sections", (network) => network.section_count),
              {
                title: "Added",
                value: (network) => network.created_at,
                show: (network) => instant(network.created_at),
              },
            ],
            networks,
          )
        : empty("No networks yet", "A network lists the stations, and the sections of line between them."),
    ),
  );
}

export async function networkPage({ id }) {
  const network = await get(`/v1/networks/${id}`);
  const names = new Map(network.stations.map((station) => [station.id, station.name ?? station.id]));
  const places = new Map(network.stations.map((station) => [station.id, station.km ?? NaN]));
  const lengthOf = ({ from, to, length_km: km }) => km ?? (Math.abs(places.get(from) - places.get(to)) || null);
  const headways = {
    title: "Headways (min)",
    numeric: true,
    show: ({ departure_headway_minutes: departure, arrival_headway_minutes: arrival }) =>
      departure || arrival ? `${number(departure)} dep. / ${number(arrival)} arr.` : "–",
  };
  return page(
    nameOf(network),
    downloads("Download", `/v1/networks/${id}/download`, ["csv", "xlsx", "json"]),
    h(
      ".columns",
      card(
        "Stations",
        null,
        table(
          [
            { title: "Id", value: (station) => station.id },
            { title: "Name", value: (station) => station.name },
            figureColumn("km", (station) => station.km),
            figureColumn("Tracks", (station) => station.tracks),
            { title: "Overtaking", value: (station) => (station.overtaking === false ? "No" : "Yes") },
            network.stations.some((station) => station.departure_headway_minutes || station.arrival_headway_minutes) &&
              headways,
          ],
          network.stations,
        ),
      ),
      card(
        "Sections",
        null,
        table(
          [
            { title: "From", value: (section) => names.get(section.from) },
            { title: "To", value: (section) => names.get(section.to) },
            figureColumn("km", lengthOf),
            figureColumn("Tracks", (section) => section.tracks),
            headways,
          ],
          network.sections,
        ),
      ),
    ),
  );
}
