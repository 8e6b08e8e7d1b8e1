// Renaming and retiring, which networks and accounts share.

import { patch } from "../api.js";
import { h } from "../ui/dom.js";
import { DESTRUCTIVE, dialog, field, input } from "../ui/forms.js";
import { button } from "../ui/parts.js";

/** The buttons for the thing at `path`. `consequence` says what retiring it does. */
export function upkeepButtons(path, { name, retired_at: isRetired }, consequence, refresh) {
  const change = (changes) => patch(path, changes).then(refresh);
  const rename = () =>
    dialog(
      { title: `Rename ${name}`, label: "Rename", submit: change },
      field("Name", input("name", { required: true, maxlength: 200, value: name })),
    );
  const retire = () =>
    dialog(
      { title: `Retire ${name}?`, label: "Retire", style: DESTRUCTIVE, submit: () => change({ retired: true }) },
      h("p", consequence),
    );
  return [
    button("Rename", rename, "compact"),
    isRetired
      ? button("Reinstate", () => change({ retired: false }), "compact")
      : button("Retire", retire, "compact.danger"),
  ];
}
