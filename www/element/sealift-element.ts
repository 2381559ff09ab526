// `dist/sealift-element.js`: defines <sealift-view>.
import { define } from "../figure/define.ts";
import { SealiftView } from "./view.ts";

define({ "sealift-view": SealiftView });
