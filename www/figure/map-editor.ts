// What the page's editing mode plugs into a figure. The element has no such mode, and so carries none of its code.
import type { TemplateResult } from "lit";
import type { EditMarks } from "../core/generated/types.ts";
import type { PointerActions } from "./gestures.ts";

export interface MapEditor {
  /** The row of controls above the map, and the one that takes the legend's place below it. */
  toolbar(): TemplateResult;
  footer(): TemplateResult;
  /** It lies over the canvas, and holds the field in which a number is typed. */
  readonly overlay: Node;
  /** These replace the map's own. Panning and zooming stay as they are. */
  readonly pointer: PointerActions;
  /** Returns whether it handled a key that was pressed on the map. */
  handleKey(event: KeyboardEvent): boolean;
  readonly marks: EditMarks;
  /** What a screen reader says about the map's keys, and about the selected item. */
  readonly keysDescription: string;
  readonly selectionDescription: string | undefined;
  /** Whether a number is being typed, so that the canvas must not take the focus. */
  readonly isTyping: boolean;
  /** Called whenever places may have moved on the canvas. */
  placeOverlay(): void;
}
