// The compiler's options as plain data, so that a page can read a link or fill a menu before the compiler loads.
import ts from "typescript";
import { OPTION_DECLARATIONS, parseOption } from "./options.ts";

export interface OptionTable {
  version: string;
  /** The values that this compiler still accepts, each with the number that a link writes for it, if any. */
  options: Record<string, Record<string, number | null> | "free">;
}

const DEPRECATED_OR_REMOVED = [5101, 5102, 5107, 5108];

export function buildOptionTable(): OptionTable {
  const options: OptionTable["options"] = {};
  for (const { name, type } of OPTION_DECLARATIONS.values()) {
    if (type === "list" || type === "number" || type === "string") {
      if (isAccepted(name, { list: "es5", number: "1", string: "x" }[type])) options[name] = "free";
      continue;
    }
    const values = type instanceof Map ? [...type] : [["true", null] as const, ["false", null] as const];
    const accepted = values.filter(([value]) => isAccepted(name, value));
    if (accepted.length > 0) {
      options[name] = Object.fromEntries(
        accepted.map(([value, number]) => [value, typeof number === "number" ? number : null]),
      );
    }
  }
  return { version: ts.version, options };
}

function isAccepted(name: string, value: string): boolean {
  const parsed = parseOption(name, value);
  if (!("options" in parsed)) return false;
  const program = ts.createProgram([], parsed.options);
  return !program.getOptionsDiagnostics().some(({ code }) => DEPRECATED_OR_REMOVED.includes(code));
}
