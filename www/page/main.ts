// The page's entry.
import { SealiftView } from "../element/view.ts";
import { define } from "../figure/define.ts";
import { showEmbedded } from "./embed-mode.ts";
import { SealiftPage } from "./page.ts";

// Here rather than in a <style>, which a Content-Security-Policy may forbid.
document.body.style.margin = "0";

if (new URLSearchParams(location.search).has("embed")) {
  define({ "sealift-view": SealiftView });
  addEventListener("hashchange", () => void showEmbedded());
  void showEmbedded();
} else {
  define({ "sealift-page": SealiftPage });
}

if (!document.querySelector("[single-file]")) {
  try {
    // Offline use is a bonus: the page works the same where this is refused.
    navigator.serviceWorker.register("offline.js").catch(() => undefined);
  } catch {
    // A sandboxed frame or plain HTTP has no service workers.
  }
}
