// The page's entry.
import { define } from "../figure/define.ts";
import { SealiftPage } from "./page.ts";

// Here rather than in a <style>, which a Content-Security-Policy may forbid.
document.body.style.margin = "0";

define({ "sealift-page": SealiftPage });

if (!document.querySelector("[single-file]")) {
  try {
    // Offline use is a bonus: the page works the same where this is refused.
    navigator.serviceWorker.register("offline.js").catch(() => undefined);
  } catch {
    // A sandboxed frame or plain HTTP has no service workers.
  }
}
