import { html, nothing } from "lit";
import { why } from "../../figure/parts.ts";
import type { PageHost, Panel } from "./panel.ts";

export function whyPanel(host: PageHost): Panel {
  const { state } = host;
  state.set({ explains: true });
  return {
    close: () => state.set({ explains: false }),
    render() {
      const hasCut = (state.snapshot?.failure ?? state.snapshot?.shown)?.bottleneck?.parts.length;
      return html`${why(host)} ${hasCut ? html`<p class="hint">${host.p.whyIntro}</p>` : nothing}`;
    },
  };
}
