// Records a film from its scenes, as fast as the machine can paint them. The page loads this on demand.
import { yieldToBrowser } from "../page/yield.ts";
import type { Scene } from "./film.ts";
import { Gif, paletteFor } from "./gif.ts";
import { Pixels } from "./pixels.ts";
import type { Poster } from "./poster.ts";
import type { Shot } from "./shot.ts";

const FRAME_SECONDS = 0.08;
/** Where much changes at once, as when the view closes in on 300 islands, frames are spaced out to keep to this. */
const BYTES_A_SECOND = 150_000;
const MAX_SAMPLES = 8;

export interface Recording {
  /** A multiple of the usual pace. */
  speed: number;
  signal: AbortSignal;
  /** Hears the share that is done. */
  onProgress(done: number): void;
}

export async function record(poster: Poster, scenes: Scene[], { speed, signal, onProgress }: Recording): Promise<Blob> {
  const pixels = new Pixels(poster, 1);
  const imageOf = async (shot: Shot): Promise<ImageData> => {
    await yieldToBrowser();
    if (signal.aborted) throw signal.reason;
    const context = await pixels.paint(shot);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  };

  const endings = scenes.map((scene) => scene.at(scene.seconds));
  for (const shot of endings) poster.makeRoomFor(shot);
  const samples: ImageData[] = [];
  const stride = Math.ceil(endings.length / MAX_SAMPLES);
  for (let index = endings.length - 1; index >= 0; index -= stride) samples.push(await imageOf(endings[index]));
  const gif = new Gif(paletteFor(Object.values(poster.look.colours), samples));

  const total = scenes.reduce((sum, scene) => sum + scene.seconds, 0);
  let [start, cost] = [0, 0];
  for (const scene of scenes) {
    for (let time = 0; time < scene.seconds;) {
      const span = scene.isStill ? scene.seconds : speed * Math.max(FRAME_SECONDS, cost / BYTES_A_SECOND);
      // However few its frames, a scene is seen to its end.
      const isLast = time + 1.5 * span > scene.seconds;
      const before = gif.size;
      gif.add(await imageOf(scene.at(isLast ? scene.seconds : time)), (start + time) / speed);
      cost = gif.size - before;
      time = isLast ? scene.seconds : time + span;
      onProgress((start + time) / total);
    }
    start += scene.seconds;
  }
  return gif.finish(total / speed);
}
