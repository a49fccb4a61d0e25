// The "checks" module at run time. It reports what happened and judges nothing: the expected values stay outside.
import type { Report } from "../protocol.ts";
import { show } from "../show.ts";
import { describeThrown } from "./thrown.ts";

function ignore(): void {}

export function createChecks(post: (report: Report) => void): { api: object; observe(): Promise<void> } {
  const behaviours: (() => unknown)[] = [];
  const register = (_name: string, _expected: unknown, behaviour: () => unknown): void => {
    behaviours.push(behaviour);
  };

  function postReturned(index: number, value: unknown): void {
    const shown = show(value);
    try {
      post({ type: "returned", index, value, shown });
    } catch {
      // It holds a function or a symbol, so it cannot be sent, and equals no literal.
      post({ type: "returned", index, value: new Error(shown), shown });
    }
  }

  return {
    api: {
      returns: register,
      throws: register,
      allow: ignore,
      compiles: ignore,
      rejects: ignore,
      sameType: ignore,
      typeOf: () => ({ is: ignore }),
    },
    async observe() {
      for (const [index, behaviour] of behaviours.entries()) {
        try {
          postReturned(index, await behaviour());
        } catch (thrown) {
          post({ type: "threw", index, text: describeThrown(thrown) });
        }
      }
    },
  };
}
