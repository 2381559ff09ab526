// The service worker. The network comes first, so a new release shows at once; the cache is for when it fails.

declare const self: ServiceWorkerGlobalScope;
/** Put in by the build: a hash of the release, the files of the page, and those kept only once asked for. */
declare const RELEASE: { id: string; page: string[]; others: string[] };

/** Other copies of the page on the same origin have other scopes. */
const PREFIX = `sealift ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
const SLOW_NETWORK_MS = 4000;

self.addEventListener("install", (event) => {
  // The page's script has its hash in its name. Only the HTML could be stale in the browser's own cache.
  const requests = RELEASE.page.map(
    (file) => new Request(file, { cache: file.endsWith(".js") ? "force-cache" : "no-cache" }),
  );
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => cache.addAll(requests))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOtherReleases().then(() => self.clients.claim()));
});

self.addEventListener("fetch", (event) => {
  const path = event.request.url.split(/[?#]/)[0];
  const file = path.startsWith(self.registration.scope)
    ? path.slice(self.registration.scope.length) || "index.html"
    : "";
  if (event.request.method === "GET" && [...RELEASE.page, ...RELEASE.others].includes(file))
    event.respondWith(serve(event.request, file));
});

async function dropOtherReleases(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function serve(request: Request, file: string): Promise<Response> {
  const cache = await caches.open(CACHE);
  const found = await cache.match(file);
  // A host may redirect index.html to its folder, and a navigation refuses a redirected response.
  const kept = found && new Response(found.body, found);
  if (kept && RELEASE.page.includes(file) && file.endsWith(".js")) return kept;
  const fetched = fetch(request).then((response) => {
    // The page's files are stored only at install, so that the two always match.
    if (response.ok && RELEASE.others.includes(file)) void cache.put(file, response.clone());
    return response;
  });
  if (!kept) return fetched;
  const slow = new Promise<Response>((resolve) => setTimeout(() => resolve(kept), SLOW_NETWORK_MS));
  return Promise.race([
    fetched.then(
      (response) => (response.status >= 500 ? kept : response),
      () => kept,
    ),
    slow,
  ]);
}

// oxlint-disable-next-line unicorn/require-module-specifiers -- makes this a module, so that `self` can be narrowed
export {};
