// Which requests are retries. One that is sent again unchanged, with its outcome still unknown, keeps its key.

/** Posts that only ask, and store nothing. */
const QUESTION = /\/(check|preview|free-paths)$|\/conversions\//;

/** @type {Map<string, string>} */
const unanswered = new Map();

/** @param {unknown} body */
function contentOf(body) {
  if (!(body instanceof FormData)) return body;
  return [...body].map(([name, part]) => [name, part instanceof File ? [part.name, part.size, part.lastModified] : part]);
}

/** `randomUUID` is missing on plain HTTP. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/**
 * Runs `send` with the request's `Idempotency-Key`, if it needs one. Once any change has succeeded, all keys are
 * forgotten: to bid A, then B, then A again is not to retry A.
 * @template Reply
 * @param {string} method
 * @param {string} path
 * @param {unknown} body
 * @param {(key?: string) => Promise<Reply>} send
 */
export async function atMostOnce(method, path, body, send) {
  if (method === "GET" || QUESTION.test(path)) return send();
  const request = JSON.stringify([method, path, contentOf(body)]);
  const key = unanswered.get(request) ?? newKey();
  unanswered.set(request, key);
  const reply = await send(method === "POST" ? key : undefined);
  unanswered.clear();
  return reply;
}
