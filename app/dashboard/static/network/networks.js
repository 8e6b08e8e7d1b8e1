// The list of networks, and adding one.

import { getAll, post, upload } from "../api.js";
import { h } from "../ui/dom.js";
import { instant } from "../ui/format.js";
import { dialog, field, input, numberInput } from "../ui/forms.js";
import { button, card, empty, page, toast } from "../ui/parts.js";
import { figureColumn, table } from "../ui/table.js";
import { downloads } from "../pages/downloads.js";
import { dialectFields, importFeed, noteList } from "../pages/uploads.js";

export const networkName = (network) => network.name ?? `Network ${network.id}`;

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
                value: networkName,
                show: (network) => h("a", { href: `#/networks/${network.id}` }, h("strong", networkName(network))),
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
