// Accounts and their keys. The manager sees all keys, and everyone else their own.

import { upkeepButtons } from "../actions/upkeep.js";
import { getAll, post, remove } from "../api.js";
import { h } from "../ui/dom.js";
import { instant, words } from "../ui/format.js";
import { DESTRUCTIVE, dialog, field, fields, input, select } from "../ui/forms.js";
import { badge, button, card, empty, notice, page, toast } from "../ui/parts.js";
import { showOnce } from "../ui/secrets.js";
import { actionColumn, table } from "../ui/table.js";

const RETIRING =
  "Its keys stop working at once, and its bids in open rounds are withdrawn. Its paths and records stay.";
const ROLES = ["operator", "regulator", "manager"];

/** `then` waits until the key is stored. A retry's reply has no secret, as the server keeps none. */
function showKey(name, secret, then) {
  const title = `The key of ${name}`;
  if (secret) return void showOnce(title, secret).then(then);
  dialog(
    { title, closed: then },
    notice("warn", "The key was made, but lost on its way here. Rotate it in the list of keys to get another."),
  );
}

/** Nobody may be left to give a manager another key, so the one in use is revoked only once its successor is stored. */
async function rotate(key, me, refresh) {
  if (me.role !== "manager" || key.id !== me.key_id)
    return showKey(key.account, (await post(`/v1/keys/${key.id}/rotate`)).api_key, refresh);
  const { api_key: secret } = await post("/v1/keys", { account_id: me.id });
  const failed = (error) => toast(`The old key was not revoked. ${error.message}`, "bad");
  const revoke = () => remove(`/v1/keys/${key.id}`).catch(failed).then(refresh);
  showKey(key.account, secret, secret ? revoke : refresh);
}

function newAccount(refresh) {
  async function submit({ name, role }) {
    showKey(name, (await post(`/v1/${role}s`, { name })).api_key, refresh);
  }
  dialog(
    { title: "New account", label: "Create account", submit },
    fields(
      field("Name", input("name", { required: true, maxlength: 200 })),
      field(
        "Role",
        select(
          { name: "role" },
          ROLES.map((role) => [role, words(role)]),
        ),
      ),
    ),
  );
}

function keyActions(key, me, refresh) {
  const consequence = h(
    "p",
    `The key of ${key.account} stops working at once.`,
    key.id === me.key_id && " You signed in with it, so you will be signed out.",
  );
  const confirm = (label, style, submit) =>
    button(label, () => dialog({ title: `${label} this key?`, label, style: DESTRUCTIVE, submit }, consequence), style);
  return (
    !key.revoked_at && [
      confirm("Rotate", "", () => rotate(key, me, refresh)),
      confirm("Revoke", "danger", () => remove(`/v1/keys/${key.id}`).then(refresh)),
    ]
  );
}

export async function accountsPage({ me, refresh }) {
  const isManager = me.role === "manager";
  const [keys, ...groups] = await Promise.all([
    getAll("/v1/keys"),
    ...(me.role === "operator" ? [] : ROLES.map((role) => getAll(`/v1/${role}s`))),
  ]);
  const issue = async (account) =>
    showKey(account.name, (await post("/v1/keys", { account_id: account.id })).api_key, refresh);
  const made = { title: "Created", value: (row) => row.created_at, show: (row) => instant(row.created_at) };
  const role = { title: "Role", value: (row) => words(row.role) };
  return page(
    "Accounts and keys",
    isManager && button("New account", () => newAccount(refresh), "primary"),
    groups.length > 0 &&
      card(
        "Accounts",
        null,
        table(
          [
            {
              title: "Name",
              value: (account) => account.name,
              show: (account) => h("span.named", account.name, account.retired_at && badge("retired")),
            },
            role,
            made,
            isManager &&
              actionColumn((account) => [
                !account.retired_at && button("Issue a key", () => issue(account)),
                upkeepButtons(`/v1/${account.role}s/${account.id}`, account, RETIRING, refresh),
              ]),
          ],
          groups.flat(),
        ),
      ),
    card(
      isManager ? "Keys" : "Your keys",
      null,
      keys.length
        ? table(
            [
              { title: "Account", value: (key) => key.account },
              role,
              {
                title: "Key",
                show: (key) => [
                  key.hint ? h("code", `…${key.hint}`) : "From the settings",
                  key.id === me.key_id && h("span.muted", " (in use here)"),
                ],
              },
              made,
              {
                title: "State",
                value: (key) => key.revoked_at,
                show: (key) => badge(key.revoked_at ? "revoked" : "active"),
              },
              actionColumn((key) => keyActions(key, me, refresh)),
            ],
            keys,
          )
        : empty("No keys"),
    ),
  );
}
