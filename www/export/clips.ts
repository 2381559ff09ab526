// Splits a recording into clips. It covers either the whole search or the events of one probe.
import { chapterSeconds, instantAt } from "../core/generated/sealift.js";
import type { Choices } from "../figure/state/choices.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";
import { EVENT_MS, LOOP_PAUSE_MS } from "../figure/state/player.ts";
import { END, hidesFlowAt, lastStep } from "../figure/state/position.ts";
import { chapterOf } from "../figure/state/animation-clock.ts";
import type { PosterState } from "./poster-state.ts";

/** A probe of a large input has thousands of events. After this many, the recording skips to the last one. */
const MAX_EVENTS = 40;
/** Times are kept this many seconds away from a beat's ends, so that rounding never selects the neighbouring beat. */
const EPSILON_SECONDS = 0.001;

/** A part of the recording during which the caption stays the same. */
export interface Clip {
  seconds: number;
  isStill: boolean;
  /** What to draw at a time between 0 and `seconds`. */
  at(seconds: number): PosterState;
}

type LoadSnapshot = (choices: Choices) => Promise<Snapshot>;

const still = (snapshot: Snapshot, milliseconds: number): Clip => ({
  seconds: milliseconds / 1000,
  isStill: true,
  at: () => ({ snapshot }),
});

export const isInsideProbe = ({ event, position }: Choices): boolean => event !== undefined && !hidesFlowAt(position);

export function clipsOf(choices: Choices, load: LoadSnapshot): Promise<Clip[]> {
  return (isInsideProbe(choices) ? probeClips : searchClips)(choices, load);
}

async function probeClips(choices: Choices, load: LoadSnapshot): Promise<Clip[]> {
  const end = await load({ ...choices, event: Number.MAX_SAFE_INTEGER });
  const clips: Clip[] = [];
  for (let event = 0; event < Math.min((end.events?.length ?? 0) - 1, MAX_EVENTS); event++)
    clips.push(still(await load({ ...choices, event }), EVENT_MS));
  return [...clips, still(end, EVENT_MS + LOOP_PAUSE_MS)];
}

async function searchClips(shown: Choices, load: LoadSnapshot): Promise<Clip[]> {
  const choices = { ...shown, event: undefined, showsFailure: false };
  const result = await load({ ...choices, position: END, animationId: undefined });
  // Start with the result, because viewers that do not animate GIFs show only the first frame.
  const clips = [still(result, LOOP_PAUSE_MS)];
  for (let step = 0; step <= lastStep(result.problem); step++) {
    const snapshot = await load({ ...choices, position: { step }, animationId: step });
    const chapter = chapterOf(snapshot, false);
    for (let time = 0; time < chapterSeconds(chapter) - EPSILON_SECONDS;) {
      const [start, { beat, beatSeconds }] = [time, instantAt(chapter, time + EPSILON_SECONDS)];
      const at = (seconds: number): PosterState => ({
        snapshot,
        instant: instantAt(
          chapter,
          start + Math.max(EPSILON_SECONDS, Math.min(seconds, beatSeconds - EPSILON_SECONDS)),
        ),
        hidesAnswer: beat !== "answer",
      });
      clips.push({ seconds: beatSeconds, isStill: false, at });
      time += beatSeconds;
    }
  }
  return [...clips, still(result, LOOP_PAUSE_MS)];
}
