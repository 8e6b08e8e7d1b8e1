// Calls to the API. The browser adds the session cookie; the CSRF token lives only in this module.

import { saveFile } from "./ui/dom.js";
import { atMostOnce } from "./ui/retries.js";

let csrfToken = null;

class ApiError extends Error {
  constructor(status, problem) {
    super(problem.detail ?? `The server answered with status ${status}.`);
    Object.assign(this, { status, code: problem.code, faults: problem.errors ?? [] });
  }
}

function unreachable() {
  throw new ApiError(0, { detail: "The server cannot be reached. Check the connection and try again." });
}

async function send(method, path, body, key) {
  const headers = { "X-CSRF-Token": csrfToken ?? "none", ...(key && { "Idempotency-Key": key }) };
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  const response = await fetch(path, { method, headers, body }).catch(unreachable);
  if (response.ok) return response;
  const error = new ApiError(response.status, await response.json().catch(() => ({})));
  // A token goes out of date when another tab signs in as someone else.
  if (csrfToken && (error.status === 401 || error.code === "bad_csrf_token")) dispatchEvent(new Event("session-ended"));
  throw error;
}

async function json(method, path, body) {
  return atMostOnce(method, path, body, async (key) => {
    const response = await send(method, path, body, key);
    return response.status === 204 ? null : response.json().catch(unreachable);
  });
}

export function withQuery(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== "");
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

export const get = (path, query) => json("GET", withQuery(path, query));
export const post = (path, body) => json("POST", path, body);
export const patch = (path, body) => json("PATCH", path, body);
export const remove = (path) => json("DELETE", path);

/** The items of every page of a list. */
export async function getAll(path, query) {
  const { items, next } = await get(path, query);
  return next === null ? items : items.concat(await getAll(path, { ...query, after: next }));
}

/** A part that is a list is sent once for each of its items. */
export function upload(path, parts) {
  const body = new FormData();
  for (const [name, values] of Object.entries(parts))
    for (const value of [values ?? []].flat()) body.append(name, value);
  return post(path, body);
}

export async function download(path, query, fallbackName) {
  const response = await send("GET", withQuery(path, query));
  const name = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition"))?.[1];
  saveFile(await response.blob(), name ?? fallbackName);
}

/** Reads, starts or ends the session, and gives its state. */
export async function session(method, path = "/dashboard/session", body = undefined) {
  const state = await json(method, path, body);
  csrfToken = state.csrf_token;
  return state;
}

/** Runs `task` every so often while the tab is in view, until `signal` aborts or it returns false. Failures are retried. */
export function poll(signal, milliseconds, task) {
  setTimeout(async () => {
    if (signal.aborted) return;
    const again =
      document.hidden ||
      (await task().catch((error) => {
        if (!(error instanceof ApiError)) throw error;
      }));
    if (again !== false) poll(signal, milliseconds, task);
  }, milliseconds);
}
