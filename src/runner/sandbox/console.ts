// The reader's `console`, and the report of what nobody caught. Both count toward the output limit.
import { formatWithOptions } from "node-inspect-extracted";
import { MAX_ENTRY_CHARACTERS, MAX_OUTPUT_CHARACTERS, MAX_OUTPUT_ENTRIES } from "../limits.ts";
import type { Report } from "../protocol.ts";
import { FORMAT } from "../show.ts";
import { explainMissingGlobal } from "./globals.ts";
import { describeThrown, stackOf } from "./thrown.ts";

type Printed = Extract<Report, { type: "print" | "uncaught" }>;

export interface Output {
  console: Partial<Record<keyof Console, (...values: never[]) => void>>;
  uncaught(thrown: unknown, prefix: string): void;
}

export function createOutput(post: (report: Report) => void): Output {
  let entries = 0;
  let characters = 0;
  let flooded = false;
  let indent = "";
  const counts = new Map<string, number>();
  const stopwatches = new Map<string, number>();

  function send(report: Printed): void {
    if (flooded) return;
    const isLong = report.text.length > MAX_ENTRY_CHARACTERS;
    const text = isLong ? `${report.text.slice(0, MAX_ENTRY_CHARACTERS)}… (cut short)` : report.text;
    characters += text.length;
    flooded = ++entries > MAX_OUTPUT_ENTRIES || characters > MAX_OUTPUT_CHARACTERS;
    post(flooded ? { type: "flooded" } : { ...report, text });
  }

  const printer =
    (level: "log" | "warn" | "error") =>
    (...values: unknown[]): void => {
      if (flooded) return;
      // A logged error's stack names emitted lines, which would only mislead.
      const plain = values.map((value) => (value instanceof Error ? describeThrown(value) : value));
      const text = formatWithOptions(FORMAT, ...plain);
      send({ type: "print", level, text: indent ? text.replace(/^/gm, indent) : text });
    };
  const [log, warn, error] = [printer("log"), printer("warn"), printer("error")];
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent += "  ";
  };

  return {
    console: {
      log,
      info: log,
      debug: log,
      dir: (value: unknown) => log(value),
      table: (value: unknown) => log(value),
      trace: log,
      warn,
      error,
      group,
      groupCollapsed: group,
      groupEnd: () => void (indent = indent.slice(2)),
      assert: (holds: unknown, ...values: unknown[]) => void (holds || error("Assertion failed", ...values)),
      count: (label: string = "default") => {
        counts.set(label, (counts.get(label) ?? 0) + 1);
        log(`${label}: ${counts.get(label)}`);
      },
      time: (label: string = "default") => void stopwatches.set(label, performance.now()),
      timeEnd: (label: string = "default") =>
        log(`${label}: ${(performance.now() - (stopwatches.get(label) ?? Number.NaN)).toFixed(1)} ms`),
      clear: () => undefined,
    },
    uncaught: (thrown, prefix) => {
      const text = `${prefix} ${describeThrown(thrown)}${explainMissingGlobal(thrown)}`;
      send({ type: "uncaught", text, stack: stackOf(thrown) });
    },
  };
}
