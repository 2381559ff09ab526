// Shortens the user's texts and file names to fit in a label.

const START_CHARACTERS = 24;
const NAME_CHARACTERS = 40;

/** Returns the start of a text on one line, with " / " for each line break. */
export function startOf(text: string): string {
  const start = text.trimStart().slice(0, 8 * START_CHARACTERS);
  const characters = [...start.trimEnd().replace(/\s*\n\s*/g, " / ")];
  return characters.slice(0, START_CHARACTERS).join("") + (characters.length > START_CHARACTERS ? "…" : "");
}

/** Keeps the end of a long file name, because that is where the names of tests differ. */
export function shortName(name: string): string {
  const characters = [...name];
  return characters.length > NAME_CHARACTERS ? `…${characters.slice(-NAME_CHARACTERS).join("")}` : name;
}
