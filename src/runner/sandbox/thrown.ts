// Words and a stack for anything that can be thrown, Error or not.
import { inspect } from "node-inspect-extracted";

let lastThrow: { value: unknown; stack: string } | undefined;

function note(value: unknown): unknown {
  lastThrow = { value, stack: new Error("thrown here").stack ?? "" };
  return value;
}

/** The compiler wraps each `throw` in `__thrown`; `Promise.reject` is the other common source. */
export function noteThrowSites(): void {
  const reject = Promise.reject;
  Object.defineProperty(globalThis, "__thrown", { value: note });
  Promise.reject = function <T>(this: PromiseConstructor, reason?: unknown): Promise<T> {
    return reject.call(this, note(reason)) as Promise<T>;
  };
}

export function stackOf(thrown: unknown): string {
  // The site of `throw` beats the site of `new Error`, which may be a constructor or a helper.
  if (lastThrow && Object.is(lastThrow.value, thrown)) return lastThrow.stack;
  return thrown instanceof Error ? String(thrown.stack) : "";
}

export function describeThrown(thrown: unknown): string {
  if (!(thrown instanceof Error)) return inspect(thrown);
  const name = thrown.name === "Error" ? thrown.constructor.name || "Error" : thrown.name;
  return thrown.message ? `${name}: ${thrown.message}` : name;
}
