import { say } from "./dom.js";
import { withoutPlace } from "./format.js";

/** What the server turned down. Its key names the value at fault, where there is one. */
export class Refusal extends Error {
  constructor(message, key = null, status = 0) {
    super(withoutPlace(message));
    Object.assign(this, { key, status });
  }
}

export const address = (route, parameters = {}) => `/api/${route}?${new URLSearchParams(parameters)}`;

export async function send(route, parameters, options) {
  const response = await fetch(address(route, parameters), options).catch(() => null);
  say("trouble", response ? null : "Saltgate does not answer. If it was stopped, start saltgate serve again.");
  if (!response) throw new Refusal("There is no answer.");
  if (response.ok) return response;
  const { error, key } = await response.json().catch(() => ({ error: response.statusText }));
  throw new Refusal(error, key, response.status);
}

export const get = async (route, parameters) => (await send(route, parameters)).json();

export const post = async (route, parameters, body) => (await send(route, parameters, { method: "POST", body })).json();

/** Runs work one at a time. Calls that come meanwhile are merged into one, so the last change is always answered. */
export function oneAtATime(work) {
  let busy = false, wanted = false;
  return async () => {
    wanted = true;
    if (busy) return;
    busy = true;
    try {
      while (wanted) {
        wanted = false;
        await work();
      }
    } finally {
      busy = false;
    }
  };
}
