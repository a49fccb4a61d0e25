// A link of limited speed, shared by all downloads. It sits in the server, so that it also holds for workers.
import type { HostOptions } from "../tests/support/static-host.ts";

const TICK_MS = 5;

export function slowLink(bitsPerSecond: number, latencyMs: number): HostOptions["send"] {
  const downloads = new Set<{ rest: Buffer; out: NodeJS.WritableStream }>();
  let lastTick = performance.now();
  setInterval(() => {
    const now = performance.now();
    const share = Math.ceil(((now - lastTick) * bitsPerSecond) / 8000 / downloads.size);
    lastTick = now;
    for (const download of downloads) {
      download.out.write(download.rest.subarray(0, share));
      download.rest = download.rest.subarray(share);
      if (download.rest.length > 0) continue;
      download.out.end();
      downloads.delete(download);
    }
  }, TICK_MS).unref();
  return (rest, out) => void setTimeout(() => downloads.add({ rest, out }), latencyMs);
}
