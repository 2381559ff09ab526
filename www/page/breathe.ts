/** Lets the page paint and hear the reader, in the middle of long work. */
export const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
