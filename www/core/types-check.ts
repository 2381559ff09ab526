// Holds no code. `tsc` fails here if a public type, which is a promise, differs from what the core returns.
import type * as Core from "./generated/types.ts";
import type * as Public from "./types.ts";

/** With every field required, since a missing optional one would pass unseen. */
type Whole<T> = T extends object ? { [Field in keyof T]-?: Whole<T[Field]> } : T;
type Same<A, B> = [Whole<A>, Whole<B>] extends [Whole<B>, Whole<A>] ? true : false;
type Holds<Claim extends true> = Claim;

export type Checked = [
  Holds<Same<Public.Solution, Core.Solution>>,
  Holds<Same<Public.Trace, Core.Trace>>,
  Holds<Same<Parameters<Public.ProgressListener>[0], Core.SolveStage>>,
];
