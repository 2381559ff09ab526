// Defines where drafts are stored, and which one the page starts with.
import { EXAMPLES } from "./examples.ts";
import { StoredObject } from "./storage.ts";

export const sharedDrafts = new StoredObject("localStorage", "sealift:draft");
/** Each tab also stores its own text, so that a reload restores it whatever other tabs have saved. */
export const tabDraft = new StoredObject("sessionStorage", "sealift:tab");

export interface Draft {
  text: string;
  /** True if the user typed, pasted or edited `text`. It is false for an example or an unchanged file. */
  isOwn: boolean;
}

export function draftIn({ text, isOwn }: Record<string, unknown>): Draft | undefined {
  return typeof text === "string" ? { text, isOwn: isOwn === true } : undefined;
}

/** Returns the text that the page starts with, unless its URL is a share link. */
export function startingDraft(): Draft {
  return draftIn(tabDraft.read()) ?? draftIn(sharedDrafts.read()) ?? { text: EXAMPLES.tour(), isOwn: false };
}
