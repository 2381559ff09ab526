// The row of the Share dialog that saves the frame as PNG or SVG, or the search as a GIF.
import { html, nothing, type TemplateResult } from "lit";
import { shapeFor, type Choices } from "../figure/state/choices.ts";
import { SnapshotLoader, type Snapshot } from "../figure/state/snapshot.ts";
import { recordsOneProbe, clipsOf } from "../export/clips.ts";
import { DEFAULT_STYLE, coloursOf, sizesOf } from "../export/poster-style.ts";
import { Rasteriser } from "../export/rasteriser.ts";
import { record } from "../export/record.ts";
import { Poster } from "../export/poster.ts";
import type { PosterState } from "../export/poster-state.ts";
import { ask } from "../worker/client.ts";
import { download } from "./download.ts";
import { pictureName } from "./embed-code.ts";
import { exerciseStart } from "./exercise.ts";
import type { PageHost } from "./panels/panel.ts";

const PNG_DENSITY = 2;

type Make = (choices: Choices) => Promise<Snapshot>;

export class Saving {
  /** Whether the SVG is for the embed code, which shows it to readers without JavaScript. */
  isFallback = false;
  readonly #host: PageHost;
  readonly #choices: Choices;
  /** The SVG's name for either value of `isFallback`. A long text takes too long to hash at each render. */
  readonly #svgNames = new Map<boolean, string>();
  #work?: AbortController;
  /** The progress of a GIF recording, from 0 to 1. It is undefined when nothing is being recorded. */
  #recorded?: number;
  #hasFailed = false;

  constructor(host: PageHost, choices: Choices) {
    this.#host = host;
    const shape = shapeFor(sizesOf(DEFAULT_STYLE).mapWidth, DEFAULT_STYLE.mapHeight);
    // Highlights that come from hovering are left out of a saved picture.
    this.#choices = { ...choices, shape, focus: undefined, pair: undefined };
  }

  /** An exercise's embed code opens at the start, so the picture that stands in for it must not show the sender's tries. */
  get #svgChoices(): Choices {
    return this.isFallback && this.#choices.isPractice ? exerciseStart(this.#choices) : this.#choices;
  }

  get svgName(): string {
    const { state, language, isDark } = this.#host;
    const name =
      this.#svgNames.get(this.isFallback) ??
      pictureName({ text: state.text, choices: this.#svgChoices }, language, isDark);
    this.#svgNames.set(this.isFallback, name);
    return name;
  }

  /** While the input has a mistake or is being solved, the map on show is that of an earlier text, and must not be saved. */
  get hasPicture(): boolean {
    const { status, snapshot, text } = this.#host.state;
    return status.kind === "solved" && snapshot?.problem.text === text;
  }

  cancel(): void {
    this.#work?.abort();
  }

  render(): TemplateResult {
    const { p, t, state } = this.#host;
    if (this.#recorded !== undefined) {
      return html`<div class="row recording">
        ${p.share.recording}<progress aria-label=${p.share.recording} value=${this.#recorded}></progress>
        <button type="button" @click=${() => this.cancel()}>${t.cancel}</button>
      </div>`;
    }
    const button = (label: string, name: string, content: (poster: Poster, make: Make) => Promise<Blob | null>) =>
      html`<button type="button" ?disabled=${!this.hasPicture} @click=${() => this.#save(name, content)}>
        ${label}
      </button>`;
    const film = this.#choices.isPractice
      ? p.share.practiceFilm
      : recordsOneProbe(this.#choices)
        ? p.share.probeFilm
        : p.share.searchFilm;
    return html`<div class="row">
        ${button(film, "sealift.gif", (poster, make) => this.#gif(poster, make))}
        ${button(p.share.snapshot("PNG"), "sealift.png", (poster, make) => this.#png(poster, make))}
        ${button(p.share.snapshot("SVG"), this.svgName, (poster, make) => this.#svg(poster, make))}
      </div>
      ${state.status.kind === "invalid" ? html`<p class="warning">${p.share.noPicture}</p>` : nothing}
      ${this.#hasFailed ? html`<p class="warning" role="alert">${p.share.notSaved}</p>` : nothing}`;
  }

  async #save(name: string, content: (poster: Poster, make: Make) => Promise<Blob | null>): Promise<void> {
    const { state, t, isDark } = this.#host;
    if (!state.problem) return;
    const { signal } = (this.#work = new AbortController());
    const [context, snapshots] = [{ text: state.problem.text, signal }, new SnapshotLoader(state.problem, ask)];
    const poster = new Poster({ ...DEFAULT_STYLE, t, colours: coloursOf(isDark) });
    try {
      const blob = await content(poster, (choices) => snapshots.make(context, choices));
      this.#hasFailed = blob === null;
      if (!signal.aborted) download(name, blob);
    } catch {
      this.#hasFailed = !signal.aborted;
    } finally {
      poster.free();
      this.#showRecorded(undefined);
    }
  }

  /** Captures what the figure shows now, which may be partway through a paused animation. */
  async #posterState(make: Make, choices = this.#choices): Promise<PosterState> {
    const { player, hidesAnswer } = this.#host;
    return { instant: player.instant, hidesAnswer, snapshot: await make(choices) };
  }

  async #svg(poster: Poster, make: Make): Promise<Blob> {
    return new Blob([poster.svg(await this.#posterState(make, this.#svgChoices))], { type: "image/svg+xml" });
  }

  async #png(poster: Poster, make: Make): Promise<Blob | null> {
    const { canvas } = await new Rasteriser(poster, PNG_DENSITY).paint(await this.#posterState(make));
    return new Promise((resolve) => canvas.toBlob(resolve));
  }

  async #gif(poster: Poster, make: Make): Promise<Blob> {
    const { signal } = this.#work!;
    this.#showRecorded(0);
    const clips = await clipsOf(this.#choices, make);
    const { speed } = this.#host.player;
    return record(poster, clips, { speed, signal, onProgress: (done) => this.#showRecorded(done) });
  }

  /** Shows or hides the progress bar. It replaces the focused button, so the focus is moved to the new one. */
  #showRecorded(done: number | undefined): void {
    const host = this.#host;
    const swaps = (done === undefined) !== (this.#recorded === undefined);
    this.#recorded = done;
    host.requestUpdate();
    if (swaps)
      void host.updateComplete.then(() => host.renderRoot.querySelector<HTMLElement>(".saving button")?.focus());
  }
}
