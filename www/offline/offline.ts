// The service worker. It tries the network first, so a new release shows at once, and falls back to its cache.

declare const self: ServiceWorkerGlobalScope;
/**
 * The build defines this. `id` is a hash of the release. The `page` files are cached on installation, the `later` files
 * once the page has loaded, and the `others` when they are first requested.
 */
declare const RELEASE: { id: string; page: string[]; later: string[]; others: string[] };

/** The scope is part of the cache's name, because one origin may host several copies of the page. */
const PREFIX = `sealift ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
const FILES = [...RELEASE.page, ...RELEASE.later, ...RELEASE.others];
const SLOW_NETWORK_MS = 4000;
/** Amazon S3 and some other hosts answer 403 for a missing file. */
const MISSING_STATUSES = [403, 404, 410];
/** Matches the source text of `PREFIX`, and so recognises any release of this script. */
const SIGNATURE = /`sealift \$/;

/** What the host serves now: this release, another release, or a site without Sealift. It is unknown when offline. */
type HostState = "this" | "another" | "gone" | "unknown";

self.addEventListener("install", (event) => {
  event.waitUntil(install());
});

/**
 * Activation deletes the previous release's cache, so an update first caches all that the user had offline. The page
 * cannot be relied on to ask for that, since the visit that finds an update may be to the tutorial, or may be brief.
 */
async function install(): Promise<void> {
  await cacheMissing(RELEASE.page);
  if (self.registration.active) await maintainCache("this");
  await self.skipWaiting();
}

self.addEventListener("activate", (event) => {
  event.waitUntil(dropCaches(CACHE).then(() => self.clients.claim()));
});

// The page sends a message when it has loaded. Caching the other files earlier would delay the page's own requests.
self.addEventListener("message", (event) => event.waitUntil(checkHost().then(maintainCache)));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const hostState = request.mode === "navigate" ? checkHost() : undefined;
  if (hostState) event.waitUntil(hostState.then(maintainCache));
  const file = fileAt(request.url);
  if (file) event.respondWith(serve(request, file, hostState));
});

/** Returns the release's file at `url`, if there is one. Some hosts serve `x.html` at the path `x`. */
function fileAt(url: string): string | undefined {
  const { scope } = self.registration;
  const path = url.split(/[?#]/)[0];
  const name = path.slice(scope.length) || "index";
  return path.startsWith(scope) ? FILES.find((file) => file === name || file === `${name}.html`) : undefined;
}

/**
 * Fetches this worker's own script to see what the host serves. A browser does not remove a worker whose script is
 * gone.
 */
async function checkHost(): Promise<HostState> {
  try {
    const response = await fetch(self.location.href, { cache: "no-cache" });
    if (!response.ok) return MISSING_STATUSES.includes(response.status) ? "gone" : "unknown";
    const script = await response.text();
    return script.includes(RELEASE.id) ? "this" : SIGNATURE.test(script) ? "another" : "gone";
  } catch {
    return "unknown";
  }
}

/**
 * Unregisters the worker if the site no longer hosts Sealift. Otherwise it fills in any files missing from the cache,
 * which the site's other scripts may have cleared.
 */
async function maintainCache(hostState: HostState): Promise<void> {
  if (hostState === "gone") await Promise.all([self.registration.unregister(), dropCaches()]);
  // If a download fails, the next visit tries again.
  if (hostState === "this")
    await Promise.allSettled([RELEASE.page, ...RELEASE.later.map((file) => [file])].map(cacheMissing));
}

/** Caches those of `files` that are missing. If any download fails, none is cached. */
async function cacheMissing(files: string[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const found = await Promise.all(files.map((file) => cache.match(file)));
  const missing = files.filter((_, index) => !found[index]);
  await cache.addAll(
    missing.map((file) => new Request(file, { cache: neverChanges(file) ? "force-cache" : "no-cache" })),
  );
}

/** The page's scripts, wasm and style sheet have a hash of their content in their names, so they never change. */
function neverChanges(file: string): boolean {
  return RELEASE.page.includes(file) && !file.endsWith(".html");
}

async function dropCaches(except?: string): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== except);
  await Promise.all(names.map((name) => caches.delete(name)));
}

async function serve(request: Request, file: string, hostState?: Promise<HostState>): Promise<Response> {
  const found = await caches.match(file, { cacheName: CACHE });
  // A host may redirect index.html to its folder, and a navigation refuses a redirected response.
  const cached = found && new Response(found.body, found);
  if (cached && neverChanges(file)) return cached;
  const fetched = fetch(request).then((response) => {
    if (response.ok && RELEASE.others.includes(file)) void cacheIfCurrent(file, response.clone());
    return response;
  });
  if (!cached) return fetched;
  let isGone = false;
  const isKnown = hostState?.then((state) => (isGone = state === "gone"));
  // A slow or failing host is replaced by the cached file, unless another site has taken over this address.
  const slow = new Promise<Response>((resolve) =>
    setTimeout(() => resolve(isGone ? fetched : cached), SLOW_NETWORK_MS),
  );
  const answered = fetched.then(
    async (response) => (response.status >= 500 && !(await isKnown) ? cached : response),
    () => cached,
  );
  return Promise.race([answered, slow]);
}

async function cacheIfCurrent(file: string, response: Response): Promise<void> {
  if ((await checkHost()) === "this") await (await caches.open(CACHE)).put(file, response);
}

// oxlint-disable-next-line unicorn/require-module-specifiers -- makes this a module, so that `self` can be narrowed
export {};
