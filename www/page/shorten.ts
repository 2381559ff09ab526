// The reader's own texts and names, cut down to fit a label.

const START_CHARACTERS = 24;
const NAME_CHARACTERS = 40;

/** Enough of a text to know it by, on one line. */
export function startOf(text: string): string {
  const start = text.trimStart().slice(0, 8 * START_CHARACTERS);
  const characters = [...start.trimEnd().replace(/\s*\n\s*/g, " / ")];
  return characters.slice(0, START_CHARACTERS).join("") + (characters.length > START_CHARACTERS ? "…" : "");
}

/** Files differ at the ends of their names. */
export function shortName(name: string): string {
  const characters = [...name];
  return characters.length > NAME_CHARACTERS ? `…${characters.slice(-NAME_CHARACTERS).join("")}` : name;
}
