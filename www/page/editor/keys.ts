import * as commands from "@codemirror/commands";
import type { KeyBinding } from "@codemirror/view";

/**
 * The keys that a browser gets wrong in an editor that draws only the lines in view; it handles the rest.
 * CodeMirror's standard keymap would bring its whole language support along.
 */
export const plainKeymap: KeyBinding[] = [
  { key: "Enter", run: commands.insertNewline, shift: commands.insertNewline },
  { key: "Mod-a", run: commands.selectAll },
  { key: "ArrowUp", run: commands.cursorLineUp, shift: commands.selectLineUp, preventDefault: true },
  { key: "ArrowDown", run: commands.cursorLineDown, shift: commands.selectLineDown, preventDefault: true },
  { key: "PageUp", run: commands.cursorPageUp, shift: commands.selectPageUp },
  { key: "PageDown", run: commands.cursorPageDown, shift: commands.selectPageDown },
  { key: "Mod-Home", mac: "Cmd-ArrowUp", run: commands.cursorDocStart, shift: commands.selectDocStart },
  { key: "Mod-End", mac: "Cmd-ArrowDown", run: commands.cursorDocEnd, shift: commands.selectDocEnd },
  // A selection may reach past the lines that are drawn.
  ...["Backspace", "Delete"].map((key): KeyBinding => ({
    key,
    run(view) {
      if (view.state.selection.main.empty) return false;
      view.dispatch(view.state.replaceSelection(""), { userEvent: "delete.selection", scrollIntoView: true });
      return true;
    },
  })),
];
