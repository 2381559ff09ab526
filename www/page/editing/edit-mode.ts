// Turns editing on and off. Start here: `session.ts` holds its state, and `commands.ts` lists what an author can do.
import type { MapEditor } from "../../figure/map-editor.ts";
import { END } from "../../figure/state/position.ts";
import type { PageHost } from "../panels/panel.ts";
import { isBlankSea } from "./blank-sea.ts";
import { PageMapEditor } from "./map-editor.ts";
import { EditSession } from "./session.ts";

export class EditMode {
  readonly #host: PageHost;
  #open?: { session: EditSession; editor: MapEditor; isForBlankSea: boolean };
  /** The text and its example when `updated` last ran. */
  #seen: { text?: string; example?: string } = {};

  constructor(host: PageHost) {
    this.#host = host;
  }

  /** It is undefined while editing is off. */
  get editor(): MapEditor | undefined {
    return this.#open?.editor;
  }

  toggle(): void {
    if (this.#open) return this.#close();
    this.#start(false);
    void this.#goToMap();
  }

  /** Call this after each render of the page. */
  updated(): void {
    const { state, player, input } = this.#host;
    const [{ text, choices }, { example }] = [state, input];
    // The text is "" only until the page has started.
    if (text && (text !== this.#seen.text || example !== this.#seen.example)) {
      this.#seen = { text, example };
      return this.#onText(text);
    }
    // Play, Practice, full screen, the other views and the steps inside a probe all need the ordinary map.
    const isMapWanted = choices.view !== "map" || choices.event !== undefined || player.isPlaying;
    if (this.#open && (isMapWanted || choices.isPractice || this.#host.presentation.isOn)) this.#close();
  }

  #onText(text: string): void {
    const open = this.#open;
    if (open && text !== open.session.queue.last?.text) {
      // After typing or Undo, the selected numbers may mean other places.
      open.session.field.cancel();
      open.session.mark({ selected: undefined, hovered: undefined, preview: undefined });
      open.session.complain(undefined);
      // Someone who emptied the editor only to paste another input never asked to draw.
      if (open.isForBlankSea && !open.session.queue.last && !isBlankSea(text)) this.#close();
    }
    if (!isBlankSea(text)) return;
    const isFromMenu = this.#host.renderRoot.querySelector(".input select:focus") !== null;
    if (!open && (this.#host.input.example || !this.#host.state.choices.isPractice)) this.#start(true);
    if (isFromMenu) void this.#goToMap();
  }

  #start(isForBlankSea: boolean): void {
    const { state, player, input } = this.#host;
    state.set({ isPractice: false });
    player.pause();
    const { position } = state.choices;
    state.set({
      view: "map",
      position: "v" in position ? position : END,
      event: undefined,
      focus: undefined,
      chosen: undefined,
      // The toolbar and the chart together would leave a low window too little map to draw on.
      showsCurve: false,
    });
    const session = new EditSession(this.#host);
    const done = (): void => {
      session.focusMap();
      this.#close();
    };
    this.#open = { session, editor: new PageMapEditor(session, done), isForBlankSea };
    input.isEditingMap = true;
    this.#host.requestUpdate();
  }

  #close(): void {
    this.#open?.session.field.finish();
    this.#open = undefined;
    this.#host.input.isEditingMap = false;
    this.#host.requestUpdate();
  }

  /** On a phone, the Edit button and the menu are a screen or more below the map. */
  async #goToMap(): Promise<void> {
    const { session } = this.#open ?? {};
    await session?.queue.run(() => {
      this.#host.renderRoot.querySelector(".figure")?.scrollIntoView({ block: "start" });
      session.focusMap();
    });
  }
}
