// Builds the site once for all browser tests, under a sub-path, which is the harder case.
import { rmSync } from "node:fs";
import { mustSucceed, temporaryFolder } from "../support/command.ts";

export const BASE = "/docs/learn/";

export default async function buildSite() {
  // Naming a build that is already there saves half a minute while writing tests.
  if (process.env.BUILT_SITE) return undefined;
  const out = (process.env.BUILT_SITE = temporaryFolder());
  await mustSucceed(["build", "--out", out, "--base", BASE]);
  return () => rmSync(out, { recursive: true });
}
