// Where drafts are stored, and the one that a page opens on.
import { EXAMPLES } from "./examples.ts";
import { Slot } from "./storage.ts";

export const shared = new Slot("localStorage", "sealift:draft");
/** So that a reload gives back this tab's text, whatever the others have done. */
export const ofTab = new Slot("sessionStorage", "sealift:tab");

export interface Draft {
  text: string;
  /** Whether the reader wrote or brought `text`, rather than choosing it from the menu. */
  isOwn: boolean;
}

export function draftIn({ text, isOwn }: Record<string, unknown>): Draft | undefined {
  return typeof text === "string" ? { text, isOwn: isOwn === true } : undefined;
}

/** What a page opens on, unless a link has another text. */
export function startingDraft(): Draft {
  return draftIn(ofTab.read()) ?? draftIn(shared.read()) ?? { text: EXAMPLES.tour(), isOwn: false };
}
