// Downloading a timetable as GTFS, which needs two things that a timetable does not hold.

import { download } from "../api.js";
import { dialog, field, input } from "../ui/forms.js";
import { zoneField } from "../ui/zones.js";

const LAST_ADDRESS = "agency_url";

/**
 * @param {string} path
 * @param {string} timezone the railway's
 */
export function downloadFeed(path, timezone) {
  /** @param {{timezone: string, agency_url: string}} values */
  async function submit(values) {
    await download(path, { ...values, format: "gtfs" }, "timetable.zip");
    localStorage.setItem(LAST_ADDRESS, values.agency_url);
  }
  const value = localStorage.getItem(LAST_ADDRESS);
  dialog(
    { title: "Download as GTFS", label: "Download", submit },
    zoneField("timezone", timezone, "That of the timetable's times."),
    field(
      "Web address",
      input("agency_url", { type: "url", required: true, placeholder: "https://", value }),
      "Journey planners show it for each operator.",
    ),
  );
}
