// The list of networks, and adding one.

import { getAll, post, upload } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { dialog, field, input, numberInput } from "../ui/forms.js";
import { badge, button, card, empty, page, toast } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { downloads } from "../actions/downloads.js";
import { dialectFields, importTimetable, noteList } from "../actions/uploads.js";
import { saveVersion } from "./saving.js";
import { networkName } from "./versions.js";

function stored({ warnings, notes }, then) {
  if (!warnings?.length && !notes.length) return (toast("The network is stored."), then());
  dialog(
    { title: "The network is stored", closed: then },
    noteList("warn", "Take care", warnings),
    noteList("", "How the file was read", notes),
  );
}

/** `send(id)` stores a version that follows network `id`, or with none a new railway. */
function store(earlier, refresh, send) {
  if (!earlier) return send().then((made) => stored(made, refresh));
  return saveVersion(earlier, (id) =>
    send(id).then((made) => stored(made, () => (location.hash = `#/networks/${made.id}`))),
  );
}

/** With `earlier`, the file becomes a new version of that network. */
export function uploadNetwork(refresh, earlier) {
  const submit = (values) =>
    store(earlier, refresh, (id) => upload("/v1/networks/upload", { ...values, version_of: id, latest: id && true }));
  dialog(
    { title: earlier ? `Upload a version of ${networkName(earlier)}` : "Upload a network", label: "Upload", submit },
    field("File", input("file", { type: "file", required: true }), "Stations and sections, as CSV, Excel or JSON."),
    field(
      "Name",
      input("name", { maxlength: 200 }),
      earlier ? "Blank keeps its name, unless the file has a new one." : "Blank takes the name in the file.",
    ),
    dialectFields(),
    downloads("Template", "/v1/templates/network", ["csv", "xlsx"]),
  );
}

/** With `earlier`, the feed's stations and sections become a new version of that network. */
export function inferNetwork(refresh, earlier) {
  const fitted = { placeholder: "Fitted to the times" };
  importTimetable({
    title: earlier && `Import a version of ${networkName(earlier)}`,
    options: [
      !earlier && field("Name", input("name", { required: true, maxlength: 200 })),
      field("Tracks", numberInput("tracks", { min: 1, step: 1, ...fitted }), "Of every section: 1 or even."),
      field("Headway (min)", numberInput("headway_minutes", fitted)),
    ],
    use: ({ network }, notes, name) =>
      store(earlier, refresh, async (id) => ({
        ...(await post(id ? `/v1/networks/${id}/versions?latest=true` : "/v1/networks", { ...network, name })),
        notes,
      })),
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
    button("Import GTFS, CIF or a sheet", () => inferNetwork(refresh)),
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
