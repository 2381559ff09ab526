// The entry of a script so small that it arrives with the style sheet, long before the page's own.
import { dressOpening } from "./dress.ts";

dressOpening();
