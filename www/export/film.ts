// What a film shows, and for how long: the whole story, or the events of one probe.
import { chapterSeconds, instantAt } from "../core/generated/sealift.js";
import type { Choices } from "../figure/state/choices.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";
import { EVENT_MS, LOOP_REST_MS } from "../figure/state/player.ts";
import { END, hidesFlowAt, lastStep } from "../figure/state/position.ts";
import { chapterOf } from "../figure/state/animation-clock.ts";
import type { Shot } from "./shot.ts";

/** A probe of a large input has thousands of events. After so many, the film cuts to its end. */
const MAX_EVENTS = 40;
/** Just short of a beat's end, where the next beat would begin. */
const LAST_MOMENT = 0.001;

/** A stretch of film in which the caption stays the same. */
export interface Scene {
  seconds: number;
  isStill: boolean;
  /** At any time from 0 to `seconds`. */
  at(seconds: number): Shot;
}

type Make = (choices: Choices) => Promise<Snapshot>;

const still = (snapshot: Snapshot, milliseconds: number): Scene => ({
  seconds: milliseconds / 1000,
  isStill: true,
  at: () => ({ snapshot }),
});

export const isInsideProbe = ({ event, position }: Choices): boolean => event !== undefined && !hidesFlowAt(position);

export function scenesOf(choices: Choices, make: Make): Promise<Scene[]> {
  return (isInsideProbe(choices) ? probeScenes : storyScenes)(choices, make);
}

async function probeScenes(choices: Choices, make: Make): Promise<Scene[]> {
  const end = await make({ ...choices, event: Number.MAX_SAFE_INTEGER });
  const scenes: Scene[] = [];
  for (let event = 0; event < Math.min((end.events?.length ?? 0) - 1, MAX_EVENTS); event++)
    scenes.push(still(await make({ ...choices, event }), EVENT_MS));
  return [...scenes, still(end, EVENT_MS + LOOP_REST_MS)];
}

async function storyScenes(shown: Choices, make: Make): Promise<Scene[]> {
  // The story gives its own reason, and has no room for a second map.
  const choices = { ...shown, event: undefined, explains: false };
  const result = await make({ ...choices, position: END, animationId: undefined });
  // The first frame is all that shows where animations are off.
  const scenes = [still(result, LOOP_REST_MS)];
  for (let step = 0; step <= lastStep(result.problem); step++) {
    const snapshot = await make({ ...choices, position: { step }, animationId: step });
    const chapter = chapterOf(snapshot, false);
    for (let time = 0; time < chapterSeconds(chapter) - LAST_MOMENT;) {
      const [start, { beat, beatSeconds }] = [time, instantAt(chapter, time + LAST_MOMENT)];
      const at = (seconds: number): Shot => ({
        snapshot,
        instant: instantAt(chapter, start + Math.max(LAST_MOMENT, Math.min(seconds, beatSeconds - LAST_MOMENT))),
        withholds: beat !== "answer",
      });
      scenes.push({ seconds: beatSeconds, isStill: false, at });
      time += beatSeconds;
    }
  }
  return [...scenes, still(result, LOOP_REST_MS)];
}
