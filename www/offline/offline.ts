// The service worker. The network comes first, so a new release shows at once; the cache is for when it fails.

declare const self: ServiceWorkerGlobalScope;
/** Put in by the build: a hash of the release, the files of the page, those kept soon after, and those kept once asked for. */
declare const RELEASE: { id: string; page: string[]; later: string[]; others: string[] };

/** Other copies of the page on the same origin have other scopes. */
const PREFIX = `sealift ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
const FILES = [...RELEASE.page, ...RELEASE.later, ...RELEASE.others];
const SLOW_NETWORK_MS = 4000;
/** The start of `PREFIX`, by which one release of this script knows another. */
const SIGNATURE = /`sealift \$/;

/** What the host has now: this release, another, some other site, or no telling. */
type Hosted = "this" | "another" | "gone" | "unknown";

self.addEventListener("install", (event) => {
  event.waitUntil(keepMissing(RELEASE.page).then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => {
  event.waitUntil(dropCaches(CACHE).then(() => self.clients.claim()));
});

// The page's word that it has loaded. Fetching more while activating would hold up its requests.
self.addEventListener("message", (event) => event.waitUntil(askHost().then(tend)));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const hosted = request.mode === "navigate" ? askHost() : undefined;
  if (hosted) event.waitUntil(hosted.then(tend));
  const file = fileAt(request.url);
  if (file) event.respondWith(serve(request, file, hosted));
});

/** Some hosts serve `x.html` as `x`. */
function fileAt(url: string): string | undefined {
  const { scope } = self.registration;
  const path = url.split(/[?#]/)[0];
  const name = path.slice(scope.length) || "index";
  return path.startsWith(scope) ? FILES.find((file) => file === name || file === `${name}.html`) : undefined;
}

/** A browser keeps a worker whose script has gone, so this one looks for itself. */
async function askHost(): Promise<Hosted> {
  try {
    const response = await fetch(self.location.href, { cache: "no-cache" });
    if (!response.ok) return response.status === 404 || response.status === 410 ? "gone" : "unknown";
    const script = await response.text();
    return script.includes(RELEASE.id) ? "this" : SIGNATURE.test(script) ? "another" : "gone";
  } catch {
    return "unknown";
  }
}

/** Leaves a site that is no longer Sealift, and fills the cache, which the site's other scripts may have cleared. */
async function tend(hosted: Hosted): Promise<void> {
  if (hosted === "gone") await Promise.all([self.registration.unregister(), dropCaches()]);
  // A failure is tried again at the next visit.
  if (hosted === "this")
    await Promise.allSettled([RELEASE.page, ...RELEASE.later.map((file) => [file])].map(keepMissing));
}

/** Keeps all of `files` or none. */
async function keepMissing(files: string[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const found = await Promise.all(files.map((file) => cache.match(file)));
  const missing = files.filter((_, index) => !found[index]);
  await cache.addAll(
    missing.map((file) => new Request(file, { cache: neverChanges(file) ? "force-cache" : "no-cache" })),
  );
}

/** The page's scripts and its style sheet have their hashes in their names. */
function neverChanges(file: string): boolean {
  return RELEASE.page.includes(file) && !file.endsWith(".html");
}

async function dropCaches(spared?: string): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== spared);
  await Promise.all(names.map((name) => caches.delete(name)));
}

async function serve(request: Request, file: string, hosted?: Promise<Hosted>): Promise<Response> {
  const found = await caches.match(file, { cacheName: CACHE });
  // A host may redirect index.html to its folder, and a navigation refuses a redirected response.
  const kept = found && new Response(found.body, found);
  if (kept && neverChanges(file)) return kept;
  const fetched = fetch(request).then((response) => {
    if (response.ok && RELEASE.others.includes(file)) void keepIfOurs(file, response.clone());
    return response;
  });
  if (!kept) return fetched;
  let isGone = false;
  const isKnown = hosted?.then((state) => (isGone = state === "gone"));
  // Another site on this address is waited for, and its errors are its own.
  const slow = new Promise<Response>((resolve) => setTimeout(() => resolve(isGone ? fetched : kept), SLOW_NETWORK_MS));
  const answered = fetched.then(
    async (response) => (response.status >= 500 && !(await isKnown) ? kept : response),
    () => kept,
  );
  return Promise.race([answered, slow]);
}

async function keepIfOurs(file: string, response: Response): Promise<void> {
  if ((await askHost()) === "this") await (await caches.open(CACHE)).put(file, response);
}

// oxlint-disable-next-line unicorn/require-module-specifiers -- makes this a module, so that `self` can be narrowed
export {};
