// Practice: the reader picks each candidate and predicts its verdict, and is then shown the reason.
import type { FigureState } from "../state/figure-state.ts";
import type { Player } from "../state/player.ts";
import { bracketAfter, type Try } from "../state/position.ts";
import { PRACTICE_START, isSecret } from "../state/secret.ts";
import type { ShownProbe } from "../../worker/types.ts";

export class PracticeSession {
  readonly #state: FigureState;
  readonly #player: Player;
  /** An edit starts Practice again. The reader's progress is kept here, so that undoing a stray key brings it back. */
  #progress?: { text: string; tries: Try[] };

  constructor(state: FigureState, player: Player) {
    this.#state = state;
    this.#player = player;
    state.subscribe(() => this.#followState());
  }

  get bracket(): { low: number; high: number } {
    const { choices, problem } = this.#state;
    return bracketAfter(choices.tries ?? [], problem?.candidateCount ?? 1);
  }

  /** The probe on screen, if it awaits the reader's prediction. */
  get question(): ShownProbe | undefined {
    const { snapshot, problem } = this.#state;
    const position = snapshot?.choices.position;
    const isAsking = snapshot?.problem === problem && position && "v" in position && position.hidesFlow;
    return isAsking ? snapshot.shown : undefined;
  }

  restart(): void {
    this.#progress = undefined;
    this.#state.set(PRACTICE_START);
  }

  pick(index: number): void {
    void this.#player.probeCandidate(index, isSecret(this.#state));
  }

  pickMiddle(): void {
    const { low, high } = this.bracket;
    if (low < high) this.pick((low + high) >> 1);
  }

  predict(prediction: boolean): void {
    const { snapshot, choices } = this.#state;
    // The question stays visible until the worker answers, so a second click must not count as another try.
    if (!this.question || snapshot?.choices.position !== choices.position) return;
    const { index, probe } = this.question;
    const { v, flow, feasible } = probe;
    const tries = [...(choices.tries ?? []), { index, v, flow, feasible, wasPredicted: prediction === feasible }];
    this.#progress = { text: snapshot.problem.text, tries };
    this.#state.set({ tries, position: { v } });
  }

  #followState(): void {
    const { choices, problem } = this.#state;
    if (!choices.isPractice) return void (this.#progress = undefined);
    this.#player.pause();
    if (!this.#progress || this.#progress.text !== problem?.text || choices.tries?.length) return;
    const { tries } = this.#progress;
    this.#state.set({ tries, position: { v: tries.at(-1)!.v } });
  }
}
