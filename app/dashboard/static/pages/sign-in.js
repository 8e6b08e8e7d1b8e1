import { getAll, session } from "../api.js";
import { h } from "../ui/dom.js";
import { field, form, input } from "../ui/forms.js";
import { button, card, notice } from "../ui/parts.js";

export function signInPage({ demo_accounts: accounts }, message, start) {
  const enter = (account, label, style) =>
    button(
      label,
      async () => {
        const state = await session("POST", "/dashboard/demo-session", { name: account.name, role: account.role });
        const round = (await getAll("/v1/rounds")).at(-1); // the demo's first round is the published one
        if (round && !location.hash.slice(2)) history.replaceState(null, "", `#/rounds/${round.id}/diagram`);
        start(state);
      },
      style,
    );
  const withRole = (role) => accounts.filter((account) => account.role === role);
  const submit = async (values) => start(await session("POST", "/dashboard/session", values));
  return h(
    ".welcome.stack",
    h(".row", h("img", { src: "/dashboard/assets/icon.svg", alt: "", width: 36, height: 36 }), h("h1", "Railbid")),
    h("p.muted", "Sealed-bid auctions of railway capacity."),
    message && notice("warn", message),
    accounts.length > 0 &&
      card(
        null,
        null,
        h("h2", "Try the demo"),
        h("p.muted", "Its railway, operators and bids are made up."),
        withRole("manager").map((account) => enter(account, "Enter as the manager", "primary")),
        withRole("regulator").map((account) => enter(account, "Enter as the regulator")),
        h("h3", "Or as an operator"),
        h(
          ".row",
          withRole("operator").map((account) => enter(account, account.name)),
        ),
      ),
    card(
      null,
      null,
      form(
        { label: "Sign in", submit, style: accounts.length ? "" : "primary" },
        field(
          "API key",
          input("api_key", { type: "password", required: true, autofocus: !accounts.length }),
          "The infrastructure manager issues keys. The browser does not keep yours.",
        ),
      ),
    ),
  );
}
