/** The object URL is kept for this long, so that the browser has time to start the download. */
const URL_LIFE_MS = 30_000;

export function download(name: string, content: Blob | null | undefined): void {
  if (!content) return;
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}
