// The frame's policy is what keeps code in. This only turns its silent refusals into messages that say why.

const NETWORK = ["fetch", "XMLHttpRequest", "WebSocket", "EventSource", "WebTransport", "importScripts"];
const WORKER_PLUMBING = ["Worker", "SharedWorker", "postMessage", "close", "indexedDB", "caches"];
const FRAMES = ["requestAnimationFrame", "cancelAnimationFrame"];

const REASONS: [names: string[], reason: string][] = [
  [
    ["document", "window", "alert", "parent", "top", "HTMLElement"],
    "code runs in a sandbox, apart from the page, so there is no DOM",
  ],
  [["localStorage", "sessionStorage", "indexedDB", "caches"], "code runs in a sandbox with no storage"],
  [["process", "Buffer", "__dirname"], "code runs in a sandbox in your browser, not under Node"],
  [FRAMES, 'animations in the sandbox use `animate` from "drawing"'],
  [WORKER_PLUMBING, "code runs in a sandbox, cut off from the page and from other workers"],
];

export function removeHostGlobals(): void {
  for (const name of [...NETWORK, ...WORKER_PLUMBING, ...FRAMES]) {
    for (let scope: object | null = globalThis; scope; scope = Object.getPrototypeOf(scope)) {
      Reflect.deleteProperty(scope, name);
    }
  }
  for (const name of NETWORK) {
    Object.assign(globalThis, {
      [name]: function refuse(): never {
        throw new Error(`${name} is not available: code runs in a sandbox with no network.`);
      },
    });
  }
}

export function explainMissingGlobal(thrown: unknown): string {
  if (!(thrown instanceof ReferenceError)) return "";
  const [, before, after] = /^(\w+) is not defined|variable: (\w+)/.exec(thrown.message) ?? [];
  const name = before ?? after ?? "";
  const reason = REASONS.find(([names]) => names.includes(name))?.[1];
  return reason ? `\n${name} is not available: ${reason}.` : "";
}
