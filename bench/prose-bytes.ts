import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipped } from "../tests/support/static-host.ts";

/** A page's HTML, its styles, and the scripts that every page has, which show types on hover. Gzipped. */
export function proseBytes(site: string, address: string): number {
  const shared = readFileSync(join(site, "index.html"), "utf8").match(/assets\/[^"]+\.(js|css)/g) ?? [];
  const files = [join(address, "index.html"), ...new Set(shared)];
  return files.reduce((sum, file) => sum + gzipped(join(site, file)).length, 0);
}
