// Saves what the user types into the prerendered <textarea>, so that it survives a reload before the editor has loaded.
import { Drafts } from "../drafts.ts";

export function saveTyping(textarea: HTMLTextAreaElement): void {
  let drafts: Drafts | undefined;
  // The user may not have seen their stored draft yet, so the first change keeps it as an earlier one.
  let replacesText = true;
  const save = (): void => {
    drafts ??= new Drafts();
    if (replacesText) drafts.replace({ text: textarea.value, isOwn: true });
    else drafts.edit(textarea.value);
    replacesText = false;
  };
  textarea.addEventListener("beforeinput", ({ inputType }) => {
    const selected = textarea.selectionEnd - textarea.selectionStart;
    replacesText ||= selected > textarea.value.length / 2 || inputType.startsWith("history");
  });
  textarea.addEventListener("input", save);
  if (textarea.value !== textarea.defaultValue) save();
}
