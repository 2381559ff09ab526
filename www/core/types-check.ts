// This file has no code. `tsc` fails here if a public type differs from the one generated from Rust.
import type * as Core from "./generated/types.ts";
import type * as Public from "./types.ts";

/** Makes every field required. Otherwise a type that lacks an optional field would still count as equal. */
type DeepRequired<T> = T extends object ? { [Field in keyof T]-?: DeepRequired<T[Field]> } : T;
type Same<A, B> = [DeepRequired<A>, DeepRequired<B>] extends [DeepRequired<B>, DeepRequired<A>] ? true : false;
type Assert<Claim extends true> = Claim;

export type Checked = [
  Assert<Same<Public.Solution, Core.Solution>>,
  Assert<Same<Public.Trace, Core.Trace>>,
  Assert<Same<Parameters<Public.ProgressListener>[0], Core.SolveStage>>,
];
