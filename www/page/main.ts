// The page's entry.
import { define } from "../figure/define.ts";
import { SealiftPage } from "./page.ts";

// Here rather than in a <style>, which a Content-Security-Policy may forbid.
document.body.style.margin = "0";

define({ "sealift-page": SealiftPage });
