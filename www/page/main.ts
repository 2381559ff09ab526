// The entry point of the page's script.
import { define } from "../figure/define.ts";
import { SealiftPage } from "./page.ts";

// This is set from script because a Content-Security-Policy may forbid an inline <style>.
document.body.style.margin = "0";

define({ "sealift-page": SealiftPage });
