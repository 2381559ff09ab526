import { html, nothing } from "lit";
import { why } from "../../figure/parts.ts";
import type { PageHost, Panel } from "./panel.ts";

export function whyPanel(host: PageHost): Panel {
  const { lesson } = host;
  lesson.set({ explains: true });
  return {
    close: () => lesson.set({ explains: false }),
    render() {
      const hasCut = (lesson.picture?.failure ?? lesson.picture?.shown)?.bottleneck?.parts.length;
      return html`${why(host)} ${hasCut ? html`<p class="hint">${host.p.whyIntro}</p>` : nothing}`;
    },
  };
}
