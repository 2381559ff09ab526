// Types for <sealift-view> in React's JSX. TypeScript ignores them if React is not installed.
// @ts-nocheck
import type { SealiftViewElement } from "./types.js";

type Own = Omit<SealiftViewElement, keyof HTMLElement | "play" | "pause">;

/** In JSX a number may also be written in quotes, as in HTML. */
type OwnProps = { [Name in keyof Own]?: Own[Name] | (number extends Own[Name] ? `${number}` : never) };

/** React 19 takes the event's name from what follows `on`, without changing its case. */
type Listeners = {
  [Name in "sealift-solution" | "sealift-step" | "sealift-error" as `on${Name}`]?: (
    event: GlobalEventHandlersEventMap[Name],
  ) => void;
};

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "sealift-view": DetailedHTMLProps<HTMLAttributes<SealiftViewElement>, SealiftViewElement> & OwnProps & Listeners;
    }
  }
}
