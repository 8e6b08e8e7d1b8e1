// The list of networks, and adding one.

import { getAll, post, upload } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { dialog, field, input, numberInput } from "../ui/forms.js";
import { badge, button, card, empty, page, toast } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { downloads } from "../actions/downloads.js";
import { dialectFields, importTimetable, noteList } from "../actions/uploads.js";
import { networkName } from "./versions.js";

function stored({ warnings, notes }, then) {
  if (!warnings?.length && !notes.length) return (toast("The network is stored."), then());
  dialog(
    { title: "The network is stored", closed: then },
    noteList("warn", "Take care", warnings),
    noteList("", "How the file was read", notes),
  );
}

/** With `earlier`, the file becomes a new version of that network. */
export function uploadNetwork(refresh, earlier) {
  async function submit(values) {
    const made = await upload("/v1/networks/upload", { ...values, version_of: earlier?.id });
    stored(made, earlier ? () => (location.hash = `#/networks/${made.id}`) : refresh);
  }
  dialog(
    { title: earlier ? `Upload a version of ${networkName(earlier)}` : "Upload a network", label: "Upload", submit },
    field("File", input("file", { type: "file", required: true }), "Stations and sections, as CSV, Excel or JSON."),
    field("Name", input("name", { maxlength: 200 }), "Blank takes the name in the file."),
    dialectFields(),
    downloads("Template", "/v1/templates/network", ["csv", "xlsx"]),
  );
}

function inferNetwork(refresh) {
  const fitted = { placeholder: "Fitted to the times" };
  importTimetable({
    options: [
      field("Name", input("name", { required: true, maxlength: 200 })),
      field("Tracks", numberInput("tracks", { min: 1, step: 1, ...fitted }), "Of every section: 1 or even."),
      field("Headway (min)", numberInput("headway_minutes", fitted)),
    ],
    use: async ({ network }, notes, name) =>
      stored({ ...(await post("/v1/networks", { ...network, name })), notes }, refresh),
  });
}

/** Of each railway, the newest version that is in service, or else the newest. */
function currentVersions(networks) {
  const rank = ({ version, retired_at: isRetired }) => (isRetired ? -1 / version : version);
  const railways = Map.groupBy(networks, (network) => network.railway_id);
  return [...railways.values()].map((versions) => versions.reduce((a, b) => (rank(b) > rank(a) ? b : a)));
}

export async function networksPage({ me, refresh }) {
  const networks = currentVersions(await getAll("/v1/networks"));
  const actions = [
    button("Import GTFS or CIF", () => inferNetwork(refresh)),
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
                value: networkName,
                show: (network) => [
                  h("a", { href: `#/networks/${network.id}` }, h("strong", networkName(network))),
                  " ",
                  network.retired_at && badge("retired"),
                ],
              },
              figureColumn("Version", (network) => network.version),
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
