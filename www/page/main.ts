// The page's entry.
import { define } from "../figure/define.ts";
import { keepForOffline } from "./keep-offline.ts";
import { SealiftPage } from "./page.ts";

// Here rather than in a <style>, which a Content-Security-Policy may forbid.
document.body.style.margin = "0";

define({ "sealift-page": SealiftPage });

// Offline use is a bonus. A sandboxed frame, plain HTTP and a file on disk have no service workers.
if (!document.querySelector("[single-file]")) keepForOffline().catch(() => undefined);
