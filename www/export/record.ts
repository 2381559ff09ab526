// Records clips as a GIF, as fast as the machine can paint them.
import { yieldToBrowser } from "../page/yield.ts";
import type { Clip } from "./clips.ts";
import { Gif, paletteFor } from "./gif.ts";
import { Rasteriser } from "./rasteriser.ts";
import type { Poster } from "./poster.ts";
import type { PosterState } from "./poster-state.ts";

const FRAME_SECONDS = 0.08;
/** The frame rate drops to keep the file within this rate, as when cargo moves on a map of 300 islands. */
const MAX_BYTES_PER_SECOND = 150_000;
const MAX_SAMPLES = 8;

export interface Recording {
  /** The playback speed, where 1 is normal. */
  speed: number;
  signal: AbortSignal;
  /** Called with the fraction that is done, from 0 to 1. */
  onProgress(done: number): void;
}

export async function record(poster: Poster, clips: Clip[], { speed, signal, onProgress }: Recording): Promise<Blob> {
  const rasteriser = new Rasteriser(poster, 1);
  const imageOf = async (state: PosterState): Promise<ImageData> => {
    await yieldToBrowser();
    if (signal.aborted) throw signal.reason;
    const context = await rasteriser.paint(state);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  };

  const endings = clips.map((clip) => clip.at(clip.seconds));
  poster.reserveHeightsFor(endings);
  const samples: ImageData[] = [];
  const stride = Math.ceil(endings.length / MAX_SAMPLES);
  for (let index = endings.length - 1; index >= 0; index -= stride) samples.push(await imageOf(endings[index]));
  const gif = new Gif(paletteFor(Object.values(poster.style.colours), samples));

  const total = clips.reduce((sum, clip) => sum + clip.seconds, 0);
  let [start, lastFrameBytes] = [0, 0];
  for (const clip of clips) {
    for (let time = 0; time < clip.seconds;) {
      const span = clip.isStill ? clip.seconds : speed * Math.max(FRAME_SECONDS, lastFrameBytes / MAX_BYTES_PER_SECOND);
      // Always include a clip's final instant, however low the frame rate is.
      const isLast = time + 1.5 * span > clip.seconds;
      const before = gif.size;
      gif.add(await imageOf(clip.at(isLast ? clip.seconds : time)), (start + time) / speed);
      lastFrameBytes = gif.size - before;
      time = isLast ? clip.seconds : time + span;
      onProgress((start + time) / total);
    }
    start += clip.seconds;
  }
  return gif.finish(total / speed);
}
