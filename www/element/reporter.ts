// Turns changes of the figure's state into the element's DOM events, and fires each one once.
import type { FigureHost } from "../figure/figure-host.ts";
import { deliveredOnShow, isFinished, isPathPending } from "../figure/state/narration.ts";
import { stepAt } from "../figure/state/position.ts";
import { isSecret } from "../figure/state/secret.ts";
import { isDecided } from "../figure/state/story.ts";
import type { ErrorDetail, SolutionDetail, StepDetail } from "./types.ts";

export function fire(
  host: Element,
  name: "solution" | "step" | "error",
  detail: SolutionDetail | StepDetail | ErrorDetail,
): void {
  host.dispatchEvent(new CustomEvent(`sealift-${name}`, { detail, bubbles: true, composed: true }));
}

export function reportChanges(host: FigureHost): void {
  const { state } = host;
  let [lastStatus, lastSnapshot] = [state.status, state.snapshot];
  let lastReported = state.problem;
  state.subscribe(() => {
    const { status, problem, snapshot } = state;
    const [statusBefore, before] = [lastStatus, lastSnapshot];
    // An animated step is reported only when its verdict appears, so that the host never reveals it before the map
    // does. A path is reported once its flow has been sent.
    const isDue = snapshot && isDecided(host.player.instant) && !isPathPending(snapshot);
    // Record these before firing, because a listener may change the state and re-enter this function.
    [lastStatus, lastSnapshot] = [status, isDue ? snapshot : before];
    if (status !== statusBefore) {
      if (status.kind === "invalid") fire(host, "error", { ...status.error });
      else if (status.kind === "troubled")
        fire(host, "error", { code: status.trouble, message: host.t.troubles[status.trouble] });
    }
    // In Practice, the solution is held back until the reader has found it.
    if (status.kind === "solved" && problem && problem !== lastReported && !isSecret(state)) {
      lastReported = problem;
      const { answer, format, candidateCount, steps, decisive, expected, warnings } = problem;
      fire(host, "solution", structuredClone({ answer, format, candidateCount, steps, decisive, expected, warnings }));
    }
    if (!isDue) return;
    const { position, event } = snapshot.choices;
    if (snapshot.problem === before?.problem && position === before.choices.position && event === before.choices.event)
      return;
    const { v, demand, feasible } = snapshot.shown.probe;
    fire(host, "step", {
      step: stepAt(snapshot.problem, position) ?? null,
      event: snapshot.events ? Math.min(event ?? 0, snapshot.events.length - 1) : null,
      v,
      flow: deliveredOnShow(snapshot),
      demand,
      feasible: isFinished(snapshot) ? feasible : null,
    });
  });
}
