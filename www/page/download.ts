/** Long enough for the browser to have started reading it. */
const URL_LIFE_MS = 30_000;

export function download(name: string, content: Blob | null | undefined): void {
  if (!content) return;
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}
