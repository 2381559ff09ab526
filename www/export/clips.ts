// Splits a recording into clips. It covers the whole search, one probe, or the reader's Practice.
import { chapterSeconds, instantAt } from "../core/generated/sealift.js";
import { BUILD_STEPS, isInsideProbe, type Choices } from "../figure/state/choices.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";
import { BUILD_STEP_MS, EVENT_MS, LOOP_PAUSE_MS, MAX_EVENTS_TOLD } from "../figure/state/player.ts";
import { END, lastStep, stepAt, stepToExplain } from "../figure/state/position.ts";
import { PRACTICE_START } from "../figure/state/secret.ts";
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

export const recordsOneProbe = (choices: Choices): boolean => choices.view === "network" || isInsideProbe(choices);

export function clipsOf(choices: Choices, load: LoadSnapshot): Promise<Clip[]> {
  if (choices.isPractice) return practiceClips(choices, load);
  if (isInsideProbe(choices)) return probeClips(choices, load, MAX_EVENTS);
  return (choices.view === "network" ? networkClips : searchClips)(choices, load);
}

/** The start, and then each of the reader's own probes before and after its verdict. */
async function practiceClips(choices: Choices, load: LoadSnapshot): Promise<Clip[]> {
  const { tries = [] } = choices;
  const frames = tries.flatMap(({ v }, made) => [
    { position: { v, hidesFlow: true }, tries: tries.slice(0, made) },
    { position: { v }, tries: tries.slice(0, made + 1) },
  ]);
  const clips: Clip[] = [];
  for (const frame of [PRACTICE_START, ...frames])
    clips.push(still(await load({ ...choices, ...frame }), LOOP_PAUSE_MS));
  return clips;
}

async function probeClips(shown: Choices, load: LoadSnapshot, maxEvents: number): Promise<Clip[]> {
  const choices = { ...shown, build: undefined, isPending: false };
  const end = await load({ ...choices, event: Number.MAX_SAFE_INTEGER });
  const clips: Clip[] = [];
  for (const [event, { kind }] of (end.events ?? []).slice(0, -1).slice(0, maxEvents).entries()) {
    if (kind === "path" && choices.view === "network")
      clips.push(still(await load({ ...choices, event, isPending: true }), EVENT_MS));
    clips.push(still(await load({ ...choices, event }), EVENT_MS));
  }
  return [...clips, still(end, EVENT_MS + LOOP_PAUSE_MS)];
}

/** The story that Play tells in the network view: the construction, the paths and the cut. */
async function networkClips(shown: Choices, load: LoadSnapshot): Promise<Clip[]> {
  const first = await load({ ...shown, build: undefined, animationId: undefined });
  const [step, last] = [stepAt(first.problem, shown.position), lastStep(first.problem)];
  const position = step === 0 || step === last ? { step: stepToExplain(first.problem) } : shown.position;
  const choices = { ...first.choices, position };
  const clips = [still(first, LOOP_PAUSE_MS)];
  for (let build = 1; build <= BUILD_STEPS; build++)
    clips.push(still(await load({ ...choices, build }), BUILD_STEP_MS));
  return [...clips, ...(await probeClips(choices, load, MAX_EVENTS_TOLD))];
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
