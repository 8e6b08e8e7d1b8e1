// Changes to a network's sections and stations. They are a draft until they are saved as a new version.

import { post } from "../api.js";
import { h, replace } from "../ui/dom.js";
import { Drafts } from "../ui/drafts.js";
import { count, number } from "../ui/format.js";
import { DESTRUCTIVE, checkbox, dialog, field, fields, input, numberInput, optionalNumber, rowEditor } from "../ui/forms.js";
import { button, toast } from "../ui/parts.js";
import { FIGURES, STATION_FIGURES, differenceTable, differences, withChanges, withDefaults } from "./differences.js";
import { saveVersion } from "./saving.js";

const drafts = new Drafts(); // by network id, the network with its changes

export class Editing {
  banner = h(".banner.row.unsaved", { role: "region", "aria-label": "Changes" });

  constructor(stored, refresh) {
    Object.assign(this, { stored, refresh, network: { ...structuredClone(stored), ...drafts.get(stored.id) } });
  }

  attach(explorer) {
    this.explorer = explorer;
    this.#show();
  }

  get #changes() {
    return differences(this.stored, this.network);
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
        button("Discard", () => this.#discard(), "compact"),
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
    const speeds = new Set(sections.map((section) => section.speed_kmh));
    const speed = speeds.size > 1 ? { placeholder: "Each as it is" } : { value: [...speeds][0], placeholder: "Any" };
    const block = checkbox("Absolute block: one train at a time", { checked: sections.every((one) => one.absolute_block) });
    block.control.indeterminate = !block.control.checked && sections.some((one) => one.absolute_block);
    const submit = (values) => {
      if (speeds.size === 1) values = { speed_kmh: undefined, ...values };
      if (!block.control.indeterminate) values.absolute_block = block.control.checked;
      if (values.tracks > 1 && values.tracks % 2) throw new Error("A section has 1 track or an even number.");
      if (Object.values(values).includes(0)) throw new Error("A section's headways must be above 0.");
      for (const section of sections) Object.assign(section, values);
      this.confirm(sections);
    };
    dialog(
      { title, label: "Change", submit },
      sections.length > 1 && h("p.muted", `For all its ${count(sections.length, "section")}.`),
      fields(Object.entries(FIGURES).map(figure), field("Speed (km/h)", numberInput("speed_kmh", { min: 1, ...speed }))),
      block,
    );
  }

  /** They are no longer an importer's estimate. */
  confirm(sections) {
    for (const section of sections) delete section.estimated;
    this.#show();
  }

  changeStation(station) {
    const figure = ([name, label]) =>
      field(
        label,
        numberInput(name, {
          value: station[name],
          placeholder: name === "standing_minutes" ? "None" : "No limit",
          ...(name === "tracks" && { min: 1, step: 1 }),
        }),
      );
    const submit = (values) => {
      for (const term of ["name", "overtaking", ...Object.keys(STATION_FIGURES)]) station[term] = values[term];
      this.#show();
    };
    dialog(
      { title: station.name ?? station.id, label: "Change", submit },
      fields(
        field("Name", input("name", { value: station.name, maxlength: 200 }), null, "wide"),
        Object.entries(STATION_FIGURES).map(figure),
      ),
      checkbox("Trains can overtake here", { name: "overtaking", checked: station.overtaking !== false }),
    );
  }

  /** They are the whole network's, and are saved with the draft. */
  changeAllowances() {
    const columns = [
      ["Service", ({ name }) => h("input", { required: true, value: name })],
      ["To brake (min)", (row) => numberInput(null, { value: row.braking_minutes })],
      ["To start (min)", (row) => numberInput(null, { value: row.starting_minutes })],
    ];
    const listed = Object.entries(this.network.services ?? {}).map(([name, own]) => ({ name, ...own }));
    const editor = rowEditor("service", columns, listed);
    const submit = ({ braking_minutes, starting_minutes }) => {
      const rows = editor.rows().map(([name, braking, starting]) => [name, { braking_minutes: optionalNumber(braking), starting_minutes: optionalNumber(starting) }]);
      return this.#store({ braking_minutes, starting_minutes, services: rows.length ? Object.fromEntries(rows) : undefined });
    };
    dialog(
      { title: "Braking and starting", label: "Save as a version", submit, final: true },
      h("p.muted", "A train that is held where it meant to pass takes this much longer before and after."),
      fields(
        field("To brake (min)", numberInput("braking_minutes", { value: this.network.braking_minutes })),
        field("To start (min)", numberInput("starting_minutes", { value: this.network.starting_minutes })),
      ),
      editor.element,
    );
  }

  #discard() {
    const submit = () => (drafts.delete(this.stored.id), this.refresh());
    dialog(
      { title: "Discard your changes?", label: "Discard", style: DESTRUCTIVE, submit, broad: true },
      differenceTable(this.#changes, this.network),
    );
  }

  /** Makes the same changes on a newer version, and goes there. Any that have no place there stay here. */
  #carryOver(latest) {
    const { changed, homeless } = withChanges(drafts.get(latest.id) ?? latest, this.#changes);
    const go = () => (location.hash = `#/networks/${latest.id}`);
    drafts.set(latest.id, changed);
    if (!homeless.length) return (drafts.delete(this.stored.id), go());
    dialog(
      { title: `Version ${latest.version} has no place for these changes`, closed: go, broad: true },
      differenceTable(homeless, this.network),
      h("p.muted", `The others are made. Your draft of version ${this.stored.version} is kept too.`),
    );
  }

  #store(changes) {
    const { id, stations, sections, braking_minutes, starting_minutes, services } = this.network;
    const body = { stations, sections, braking_minutes, starting_minutes, services, ...changes };
    async function save(latestId) {
      const saved = await post(`/v1/networks/${latestId}/versions?latest=true`, body);
      drafts.delete(id);
      toast(`Version ${number(saved.version)} is saved.`);
      location.hash = `#/networks/${saved.id}`;
    }
    return saveVersion(this.stored, save, (latest) => this.#carryOver(latest));
  }

  #save() {
    const submit = ({ name }) => this.#store({ name: name === this.stored.name ? undefined : name });
    dialog(
      { title: "Save as a new version", label: "Save version", submit, broad: true, final: true },
      h(
        "p.muted",
        "All versions share one track, so no path is sold twice. A round keeps its version until you move it.",
      ),
      differenceTable(this.#changes, this.network),
      field("Name", input("name", { value: this.stored.name, maxlength: 200 })),
    );
  }
}
