// Bundles the sandbox's runtime into one script, for the browser's sandbox and Node's alike.
import { join } from "node:path";
import { build } from "vite";
import { PACKAGE_ROOT } from "./paths.ts";

let bundled: Promise<string> | undefined;

export function sandboxRuntime(): Promise<string> {
  return (bundled ??= bundle());
}

async function bundle(): Promise<string> {
  const entry = join(PACKAGE_ROOT, "src/runner/sandbox/runtime.ts");
  const result = await build({
    configFile: false,
    root: PACKAGE_ROOT,
    publicDir: false,
    logLevel: "error",
    build: { write: false, lib: { entry, formats: ["iife"], name: "sandboxRuntime" } },
  });
  const [first] = [result].flat();
  if (!first || !("output" in first)) throw new Error("Bundling the sandbox's runtime gave no script.");
  return first.output[0].code;
}
