// Figures out of view get their pictures ready, since printing waits for nothing. They go one at a time, so that
// none of them holds up a figure that someone is looking at for long.

const POLL_MS = 15;
/** A slow `src` or a huge input keeps the others waiting no longer than this. */
const LONGEST_TURN_MS = 1000;

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, POLL_MS));

let queue = Promise.resolve();

export function takeTurn(start: () => void, isDone: () => boolean): void {
  queue = queue.then(pause).then(async () => {
    start();
    for (let waited = 0; waited < LONGEST_TURN_MS && !isDone(); waited += POLL_MS) await pause();
  });
}
