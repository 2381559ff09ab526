// The entry point of a tiny script that loads with the style sheet, well before the page's main script.
import { personalisePage } from "./personalise.ts";

personalisePage();
