/** Pauses long work, so that the browser can paint and handle input. */
export const yieldToBrowser = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
