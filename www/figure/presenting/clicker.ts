// The keys of a figure in full screen. A presenter's clicker sends PageDown and PageUp.
import type { FigureContext } from "../figure-context.ts";
import { stageOf } from "../state/choices.ts";

const FIELDS = "textarea, input:not([type=range], [type=checkbox])";
const PRESSED_BY_SPACE = "button, select, summary, input[type=checkbox]";

export function handleClickerKey(event: KeyboardEvent, context: FigureContext): void {
  const path = event.composedPath().filter((node) => node instanceof Element);
  // A dialog of Sealift's own keeps its keys. A host page's dialog that holds the figure does not.
  const isInDialog = path.some((node) => node.matches("dialog") && node.getRootNode() === context.renderRoot);
  if (isInDialog || event.ctrlKey || event.metaKey || event.altKey) return;
  const isTyping = path[0]?.matches(FIELDS);
  const isSpace = event.key === " " && !isTyping && !path[0]?.matches(PRESSED_BY_SPACE);
  if (event.key === "PageUp" || (isSpace && event.shiftKey)) stepBack(context);
  else if (event.key === "PageDown" || isSpace) stepOn(context);
  else if (event.key === "Escape" && !isTyping) context.presentation.stop();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

function stepOn({ state, player, practiceSession }: FigureContext): void {
  const { choices } = state;
  // A question stays until someone answers it.
  if (choices.isPractice) return practiceSession.question ? undefined : practiceSession.pickMiddle();
  // A figure opens on its result, and a talk starts before the first probe.
  const isAtEnd = player.track.at === player.track.last && player.interruptedStep === undefined;
  if (isAtEnd && stageOf(choices) === "flow" && !player.clock.isUnderway) player.scrub(0);
  else player.next();
}

function stepBack({ state, player }: FigureContext): void {
  if (!state.choices.isPractice) player.previous();
}
