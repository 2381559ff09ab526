// The row under the map. It has the buttons for the selected item, or else a hint about what to do next.
import { html, nothing, type TemplateResult } from "lit";
import type { Item } from "../../core/generated/types.ts";
import { joinByNumber, remove, toggleExit } from "./commands.ts";
import { removalOf } from "./items.ts";
import type { EditSession } from "./session.ts";
import { commandButton } from "./toolbar.ts";

/** A map of more islands than this has no room for all its numbers. */
const MAX_UNCROWDED = 24;

export const isTouchScreen = (): boolean => matchMedia("(pointer: coarse)").matches;

export function footer(session: EditSession): TemplateResult {
  const { selected: item, words } = session;
  if (!item) return html`<p class="hint">${hint(session)}</p>`;
  const isExit = item.kind === "island" && isExitNow(session, item.island);
  const canJoin = item.kind === "island" || (item.kind === "source" && session.canLoad(item.source));
  // These buttons go away with the selection, so each gives the focus back to the map.
  const onMap = (command: (session: EditSession) => void) => (): void => {
    session.focusMap();
    command(session);
  };
  return html`<b>${nameOf(session, item)}</b>
    ${item.kind === "island" ? commandButton({ label: words.exit, key: "E" }, () => toggleExit(session), isExit) : nothing}
    ${canJoin ? commandButton({ label: words.join[item.kind], key: "R" }, onMap(joinByNumber)) : nothing}
    ${removalOf(item) ? commandButton({ label: words.remove, key: "Delete" }, onMap(remove)) : nothing}`;
}

function isExitNow(session: EditSession, island: number): boolean {
  return session.find({ kind: "exit", island })?.exists ?? false;
}

function hint({ problem, words, isValid, host }: EditSession): string {
  if (!problem || !isValid) return host.p.needsValid;
  const { islands, routes, standardSources, exits } = problem.summary;
  const { hints } = words;
  if (islands === 0) return isTouchScreen() ? "" : hints.keys;
  if (islands === 1) return hints.island(isTouchScreen());
  if (routes === 0) return hints.route;
  if (standardSources === 0) return hints.source;
  if (exits === 0) return hints.exit;
  return islands > MAX_UNCROWDED ? hints.zoom : hints.general(isTouchScreen());
}

function nameOf(session: EditSession, item: Item): string {
  const { names, limitOf } = session.words;
  switch (item.kind) {
    case "island":
      return names.island(item.island);
    case "source":
      return names.source(item.source, session.isSpecial(item.source));
    case "base":
      return names.base;
    case "route":
      return names.route(...item.ends);
    case "link":
      return names.link(item.source, item.island);
    case "exit":
      return names.exit(item.island);
    default:
      return limitOf[item.kind](item.island);
  }
}

/** The selected item's name with its number, for a screen reader. */
export function describeSelection(session: EditSession): string | undefined {
  const { selected: item, words } = session;
  if (!item) return undefined;
  const detail = item.kind === "island" && isExitNow(session, item.island) ? words.exit : session.find(item)?.value;
  return detail ? `${nameOf(session, item)}: ${detail}` : nameOf(session, item);
}
