// The input side of the page: where the text comes from, and the draft that keeps it.
import { LIMITS } from "../core/generated/border.ts";
import type { Lesson } from "../lesson/lesson.ts";
import type { Player } from "../lesson/player.ts";
import { END } from "../lesson/position.ts";
import { decode } from "../text/decode.ts";
import type { PageText } from "../text/page-en.ts";
import { Drafts } from "./drafts.ts";
import { Editor, type Turn } from "./editor/editor.ts";
import { entryOnLine } from "./editor/outline.ts";
import { EXAMPLES, type ExampleName } from "./examples.ts";
import { randomInput } from "./generate.ts";
import { decodeLink, type SharedChoices } from "./link.ts";

/** How many edited texts remember their layout, so that undoing an edit moves nothing. */
const LAYOUTS_KEPT = 30;
const LONGEST_NAME = 60;

/** Where a loaded text came from. */
type Origin =
  | { kind: "example"; name?: ExampleName }
  | { kind: "file" | "draft" | "edit" }
  | { kind: "link"; choices: SharedChoices };

export class PageInput {
  readonly editor: Editor<Origin>;
  readonly drafts: Drafts;
  /** Something to tell the reader that is not about the text's content. */
  notice?: (p: PageText) => string;
  /** The example in the editor, while it is unchanged. */
  example?: ExampleName;
  isShowingLink = false;
  readonly #lesson: Lesson;
  readonly #player: Player;
  #seed = 0;
  /** Whether the map is lit for the cursor's line. */
  #isPointing = false;
  readonly #layouts = new Map<string, Float32Array>();

  constructor(parent: HTMLElement, root: ShadowRoot, lesson: Lesson, player: Player) {
    this.#lesson = lesson;
    this.#player = player;
    this.drafts = new Drafts({ text: EXAMPLES.tour(), isOwn: false }, () => lesson.notify());
    this.editor = new Editor<Origin>(parent, root, this.drafts.current.text, {
      onText: (text, origin, isTyped) => this.#onText(text, isTyped ? origin && { kind: "file" } : origin),
      onCursor: (line) => this.#pointAt(line),
    });
  }

  async start(): Promise<void> {
    const draft = this.drafts.current;
    // The reader may have put in another text while a bad link was being unpacked.
    if ((await this.openLink()) || draft !== this.drafts.current) return;
    if (draft.text === EXAMPLES.tour()) this.example = "tour";
    this.#lesson.setText(draft.text);
  }

  /** Opens the link in the address bar, if there is one. Returns whether it did. */
  async openLink(): Promise<boolean> {
    if (!location.hash) return false;
    const isLatest = this.editor.takeTurn();
    const shared = await decodeLink(location.hash);
    if (typeof shared === "string" && isLatest()) this.#tell((p) => p.linkFaults[shared]);
    return typeof shared === "object" && this.#load(shared.text, { kind: "link", choices: shared.choices }, isLatest);
  }

  openExample(name: ExampleName | "random"): void {
    if (name === "random") void this.#load(randomInput(++this.#seed), { kind: "example" });
    else void this.#load(EXAMPLES[name](), { kind: "example", name });
  }

  openEarlier(text: string): void {
    void this.#load(text, { kind: "file" });
  }

  backToDraft(): void {
    void this.#load(this.drafts.current.text, { kind: "draft" });
  }

  async openFile(file: File): Promise<void> {
    const name = file.name.length > LONGEST_NAME ? `${file.name.slice(0, LONGEST_NAME)}…` : file.name;
    const isLatest = this.editor.takeTurn();
    try {
      // UTF-32 takes four bytes a digit.
      const text = file.size > 4 * LIMITS.textBytes + 4 ? undefined : decode(new Uint8Array(await file.arrayBuffer()));
      if (text === undefined || text.length > LIMITS.textBytes) this.#tell((p) => p.fileTooLong(name));
      else await this.#load(text, { kind: "file" }, isLatest);
    } catch {
      this.#tell((p) => p.fileUnreadable(name));
    }
  }

  /** Puts in a rewriting of the present text. Each keeps its own positions. */
  async applyEdit(text: string, pinsBefore: Float32Array, pinsAfter: Float32Array): Promise<void> {
    this.#layouts.set(this.#lesson.text, pinsBefore).set(text, pinsAfter);
    for (const oldest of [...this.#layouts.keys()].slice(0, -LAYOUTS_KEPT)) this.#layouts.delete(oldest);
    await this.#load(text, { kind: "edit" });
  }

  #load(text: string, origin: Origin, isLatest?: Turn): Promise<boolean> {
    if (origin.kind !== "edit") this.#layouts.clear();
    return this.editor.load(text, origin, isLatest);
  }

  #tell(notice: (p: PageText) => string): void {
    this.notice = notice;
    this.#lesson.notify();
  }

  #onText(text: string, origin: Origin | undefined): void {
    const pins = this.#layouts.get(text);
    const { position, event } = this.#lesson.choices;
    this.notice = undefined;
    this.example = origin?.kind === "example" ? origin.name : undefined;
    this.#player.pause();
    this.#lesson.setText(text, pins);
    if (origin?.kind === "link") this.#lesson.set(origin.choices);
    // A V set by hand is kept through small changes, since watching it is their point.
    else this.#lesson.set({ position: "v" in position && pins ? position : END, event: event && 0 });
    if (origin?.kind !== "link") this.#save(text, origin);
    this.isShowingLink = origin?.kind === "link";
  }

  #save(text: string, origin: Origin | undefined): void {
    // Otherwise a reload would open the link again, in this text's place.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    if (origin?.kind === "draft") return;
    const isReplaced = this.isShowingLink || origin?.kind === "example" || origin?.kind === "file";
    const unstored = this.drafts.save({ text, isOwn: origin?.kind !== "example" }, isReplaced);
    if (unstored) this.notice = (p) => p.unstored[unstored];
  }

  #pointAt(line: number | undefined): void {
    const { status, outline } = this.#lesson;
    const entry =
      line !== undefined && status.kind === "solved" && this.editor.isSettled ? entryOnLine(outline, line) : undefined;
    if (line === undefined && !this.#isPointing) return;
    this.#isPointing = entry !== undefined;
    this.#lesson.set({
      focus: entry?.kind === "island" ? entry.number - 1 : undefined,
      pair: entry?.kind === "route" ? [entry.ends[0] - 1, entry.ends[1] - 1] : undefined,
      isPairDirect: entry?.kind === "route",
    });
  }
}
