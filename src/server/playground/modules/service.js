// Requests to the service. Every way that one can fail becomes a ServiceError.

import { byId } from "./dom.js";
import { say } from "./language.js";

const TIMEOUT_MS = 30_000;
/** The service's error codes that have a message of their own in wording.js. */
const KINDS = { busy: "busy", timeout: "timeout", slow_client: "timeout", too_large: "tooLarge" };

/** A failure with a message for the user. `kind` names that message in wording.js. */
export class ServiceError extends Error {
  constructor(kind, detail) {
    super(detail === undefined ? say()[kind] : say()[kind](detail));
    this.kind = kind;
  }
}

export const apiKey = () => byId("key").value.trim();

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function refusal(status, reply) {
  if (status === 401) return new ServiceError(apiKey() ? "keyWrong" : "keyNeeded");
  // A proxy's replies have only a status.
  const { code, message } = parsed(reply)?.error ?? {};
  const kind = KINDS[code] ?? { 413: "tooLarge", 502: "unreachable", 504: "timeout" }[status];
  return kind ? new ServiceError(kind) : new ServiceError("failed", message ?? `HTTP ${status}`);
}

/** JSON for a request. Half of a surrogate pair, which the service refuses, becomes U+FFFD. */
export function serialize(body) {
  return JSON.stringify(body, (_, value) => (typeof value === "string" ? value.replace(/\p{Cs}/gu, "\uFFFD") : value));
}

/** The text of the reply to a GET, or to a POST if there is a `body`. */
export async function askText(path, body, signal) {
  const key = apiKey();
  // A header cannot carry other characters, so no service has such a key.
  if (/[^ -~]/.test(key)) throw new ServiceError("keyWrong");
  const headers = { ...(body && { "Content-Type": "application/json" }), ...(key && { "X-API-Key": key }) };
  const stop = new AbortController();
  signal?.addEventListener("abort", () => stop.abort());
  const timer = setTimeout(() => stop.abort(), TIMEOUT_MS);
  let response, reply;
  try {
    response = await fetch(path, {
      method: body ? "POST" : "GET",
      body: serialize(body),
      headers,
      signal: stop.signal,
    });
    reply = await response.text();
  } catch {
    throw new ServiceError(stop.signal.aborted ? "timeout" : "unreachable");
  } finally {
    clearTimeout(timer);
  }
  if (!response.ok) throw refusal(response.status, reply);
  return reply;
}

/** Like `askText`, for a reply in JSON. */
export async function ask(path, body, signal) {
  const reply = parsed(await askText(path, body, signal));
  // Something else answered in the service's place, such as a network's sign-in page.
  if (!reply) throw new ServiceError("unreachable");
  return reply;
}
