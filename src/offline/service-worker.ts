// Keeps the whole site for offline use. The network comes first for pages, so a new release shows at once.

/** Put above this script by the build. Paths are relative to the site's base. */
declare const SITE: { version: string; paths: string[] };

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

// The worker's own types cannot share a program with the DOM's.
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const CACHE_PREFIX = `curiously-recurring ${scope} `;
const CACHE = CACHE_PREFIX + SITE.version;
const PATHS = new Set(SITE.paths);
// A tab left open on an earlier release still loads that release's scripts.
const RELEASES_KEPT = 3;
const NETWORK_PATIENCE_MS = 3000;
const DOWNLOADS_AT_ONCE = 3;

const isImmutable = (path: string): boolean => path.startsWith("assets/");

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const pending = PATHS.values();
  const drain = async (): Promise<void> => {
    for (const path of pending) {
      const url = scope + path;
      const kept = isImmutable(path) ? await caches.match(url) : undefined;
      const response =
        kept ?? (await fetch(url, { cache: isImmutable(path) ? "default" : "no-cache", priority: "low" }));
      if (!response.ok || response.redirected) throw new Error(`${url} could not be kept for offline use.`);
      await cache.put(url, response);
    }
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, drain));
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(earlier.slice(0, 1 - RELEASES_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function respond(request: Request, path: string): Promise<Response> {
  if (isImmutable(path)) return (await caches.match(scope + path, { ignoreVary: true })) ?? fetch(request);
  const kept = (name: string): Promise<Response | undefined> =>
    caches.match(scope + name, { cacheName: CACHE, ignoreVary: true });
  const copy = await kept(path);
  const fresh = fetch(request, { cache: "no-cache" });
  if (copy) {
    const patience = new Promise<Response>((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS, copy));
    return Promise.race([
      fresh.then((response) => (response.status < 500 ? response : copy)).catch(() => copy),
      patience,
    ]);
  }
  return fresh.catch(async () => {
    if (PATHS.has(`${path}/`)) return Response.redirect(`${scope}${path}/${new URL(request.url).search}`);
    return (request.mode === "navigate" && (await kept("404.html"))) || Response.error();
  });
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname;
  if (event.request.method !== "GET" || !url.startsWith(scope)) return;
  event.respondWith(respond(event.request, url.slice(scope.length).replace(/index\.html$/, "")));
});
