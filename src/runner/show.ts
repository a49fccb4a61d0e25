// A value as the console prints it.
import { inspect } from "node-inspect-extracted";
import { MAX_ENTRY_CHARACTERS } from "./limits.ts";

export const FORMAT = { depth: 6, breakLength: 72 };

export function show(value: unknown): string {
  return inspect(value, FORMAT).slice(0, MAX_ENTRY_CHARACTERS);
}
