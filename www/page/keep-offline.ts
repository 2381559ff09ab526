/** Starts the service worker that keeps the page for use with no network. */
export async function keepForOffline(): Promise<void> {
  const script = new URL("offline.js", location.href).href;
  const found = await navigator.serviceWorker.getRegistration();
  const workers = [found?.installing, found?.waiting, found?.active];
  // A folder has one worker, and the site's own comes first.
  if (found?.scope === new URL(".", script).href && workers.some((worker) => worker && worker.scriptURL !== script))
    return;
  const registration = await navigator.serviceWorker.register(script);
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  // The tutorial is fetched once the page has all that it needs itself.
  const askForRest = (): unknown => worker?.state === "activated" && worker.postMessage("loaded", []);
  worker?.addEventListener("statechange", askForRest);
  askForRest();
}
