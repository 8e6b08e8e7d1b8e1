// Changes to a network's sections and stations. They are a draft until they are saved as a new version.

import { post } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { Drafts } from "../ui/drafts.js";
import { count, number } from "../ui/format.js";
import { checkbox, dialog, field, fields, input, numberInput } from "../ui/forms.js";
import { button, toast } from "../ui/parts.js";
import { stationNames } from "../ui/stations.js";
import { table } from "../ui/table.js";
import { stretchText } from "./closures.js";

const FIGURES = {
  tracks: "Tracks",
  departure_headway_minutes: "Departure headway (min)",
  arrival_headway_minutes: "Arrival headway (min)",
};
const TERMS = { name: "Name", overtaking: "Overtaking", ...FIGURES };
const drafts = new Drafts(); // by network id, the network with its changes

const valueText = (value) => ({ true: "Yes", false: "No", undefined: "None" })[value] ?? value;
const withDefaults = (item) => (item.id ? { overtaking: true, ...item } : { tracks: 2, ...item });

export class Editing {
  banner = h(".banner.row.unsaved", { role: "region", "aria-label": "Changes" });

  constructor(stored, refresh) {
    Object.assign(this, { stored, refresh, network: drafts.get(stored.id) ?? structuredClone(stored) });
  }

  attach(explorer) {
    this.explorer = explorer;
    this.#show();
  }

  /** Each figure that differs from the stored version, as `{item, term, was, now}`. */
  get #changes() {
    return ["sections", "stations"].flatMap((kind) =>
      this.network[kind].flatMap((item, at) => {
        const [was, now] = [this.stored[kind][at], item].map(withDefaults);
        const differing = Object.keys(TERMS).filter((term) => was[term] !== now[term]);
        return differing.map((term) => ({ item, term, was: was[term], now: now[term] }));
      }),
    );
  }

  #show() {
    const changed = new Set(this.#changes.map(({ item }) => item));
    if (changed.size) drafts.set(this.stored.id, this.network);
    else drafts.delete(this.stored.id);
    const stations = [...changed].filter((item) => item.id).length;
    const totals = [
      changed.size > stations && count(changed.size - stations, "section"),
      stations && count(stations, "station"),
    ];
    this.banner.hidden = !changed.size;
    replace(
      this.banner,
      h("span", h("strong", `${totals.filter(Boolean).join(" and ")} changed`), ", not yet saved."),
      h(
        ".row.push",
        button("Discard", () => (drafts.delete(this.stored.id), this.refresh()), "compact"),
        button("Save as a version…", () => this.#save(), "compact.primary"),
      ),
    );
    this.explorer.showChanges(changed);
  }

  changeSections(title, sections) {
    const figure = ([name, label]) => {
      const values = new Set(sections.map((section) => withDefaults(section)[name]));
      const given = values.size > 1 ? { placeholder: "Each as it is" } : { value: [...values][0], required: true };
      return field(label, numberInput(name, { ...given, ...(name === "tracks" && { min: 1, step: 1 }) }));
    };
    const submit = (values) => {
      if (values.tracks > 1 && values.tracks % 2) throw new Error("A section has 1 track or an even number.");
      if (Object.values(values).includes(0)) throw new Error("A section's headways must be above 0.");
      for (const section of sections) Object.assign(section, values);
      this.#show();
    };
    dialog(
      { title, label: "Change", submit },
      sections.length > 1 && h("p.muted", `For all its ${count(sections.length, "section")}.`),
      fields(Object.entries(FIGURES).map(figure)),
    );
  }

  changeStation(station) {
    const figure = ([name, label]) =>
      field(
        label,
        numberInput(name, {
          value: station[name],
          placeholder: "No limit",
          ...(name === "tracks" && { min: 1, step: 1 }),
        }),
      );
    const submit = (values) => {
      for (const term of Object.keys(TERMS)) station[term] = values[term];
      this.#show();
    };
    dialog(
      { title: station.name ?? station.id, label: "Change", submit },
      fields(
        field("Name", input("name", { value: station.name, maxlength: 200 }), null, "wide"),
        Object.entries(FIGURES).map(figure),
      ),
      checkbox("Trains can overtake here", { name: "overtaking", checked: station.overtaking !== false }),
    );
  }

  #save() {
    const nameOf = stationNames(this.network);
    const { id, stations, sections } = this.network;
    async function submit({ name }) {
      const saved = await post(`/v1/networks/${id}/versions`, { name, stations, sections });
      drafts.delete(id);
      toast(`Version ${number(saved.version)} is saved.`);
      location.hash = `#/networks/${saved.id}`;
    }
    dialog(
      { title: "Save as a new version", label: "Save version", submit, broad: true, final: true },
      h(
        "p.muted",
        "All versions share one track, so no path is sold twice. A round keeps its version until you move it.",
      ),
      table(
        [
          { title: "Where", value: ({ item }) => (item.id ? nameOf(item.id) : stretchText(item, nameOf)) },
          { title: "What", value: ({ term }) => TERMS[term] },
          { title: "Change", show: ({ was, now }) => `${valueText(was)} → ${valueText(now)}` },
        ],
        this.#changes,
        { atFirst: 10 },
      ),
      field("Name", input("name", { value: this.stored.name, maxlength: 200 })),
    );
  }
}
