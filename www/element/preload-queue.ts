// Off-screen figures are solved in advance, because printing does not wait for them. They load one at a time, so that
// they do not delay a figure that is on screen.

const POLL_MS = 15;
/** The next figure starts after this long, even if a slow `src` or a huge input has not finished. */
const TIMEOUT_MS = 1000;

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, POLL_MS));

let queue = Promise.resolve();

export function queuePreload(start: () => void, isDone: () => boolean): void {
  queue = queue.then(pause).then(async () => {
    start();
    for (let waited = 0; waited < TIMEOUT_MS && !isDone(); waited += POLL_MS) await pause();
  });
}
