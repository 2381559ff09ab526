/** Registers the service worker that caches the page for offline use. */
export async function registerServiceWorker(): Promise<void> {
  const script = new URL("offline.js", location.href).href;
  const found = await navigator.serviceWorker.getRegistration();
  const workers = [found?.installing, found?.waiting, found?.active];
  // A folder can have only one service worker. If the hosting site has its own here, do not replace it.
  if (found?.scope === new URL(".", script).href && workers.some((worker) => worker && worker.scriptURL !== script))
    return;
  const registration = await navigator.serviceWorker.register(script);
  // Tell the worker that the page has loaded, so that it can cache the tutorial without slowing the page. After a new
  // release, the worker that is active now is about to be replaced, so its successor is told too.
  const announceLoad = (): void => registration.active?.postMessage("loaded", []);
  navigator.serviceWorker.addEventListener("controllerchange", announceLoad);
  announceLoad();
}
