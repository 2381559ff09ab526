/** Registers the service worker that caches the page for offline use. */
export async function registerServiceWorker(): Promise<void> {
  const script = new URL("offline.js", location.href).href;
  const found = await navigator.serviceWorker.getRegistration();
  const workers = [found?.installing, found?.waiting, found?.active];
  // A folder can have only one service worker. If the hosting site has its own here, do not replace it.
  if (found?.scope === new URL(".", script).href && workers.some((worker) => worker && worker.scriptURL !== script))
    return;
  const registration = await navigator.serviceWorker.register(script);
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  // Tell the worker that the page has loaded, so that it can cache the tutorial without slowing the page.
  const askForRest = (): unknown => worker?.state === "activated" && worker.postMessage("loaded", []);
  worker?.addEventListener("statechange", askForRest);
  askForRest();
}
