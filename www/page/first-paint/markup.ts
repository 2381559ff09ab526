// Prerenders the page with the default example, at build time. It uses the live page's CSS classes, so that nothing
// moves when the live page replaces it.
import { symbolOf } from "../../figure/legend-symbols.ts";
import { panelFacts } from "../../figure/panel/facts.ts";
import { drawPanel } from "../../figure/panel/panel.ts";
import { ICON_PATHS } from "../../figure/icon-paths.ts";
import { CSS_COLOURS } from "../../figure/styles/colours.ts";
import controlStyles from "../../figure/styles/controls.css";
import figureStyles from "../../figure/styles/figure.css";
import { DARK_COLOURS, themeStyles } from "../../figure/styles/theme.ts";
import { DEFAULT_CHOICES, VIEWS } from "../../figure/state/choices.ts";
import { caption } from "../../figure/state/narration.ts";
import { meaningInParts } from "../../figure/state/reason.ts";
import { EXAMPLES } from "../examples.ts";
import frameStyles from "../styles/frame.css";
import { snapshotOf } from "../../export/local.ts";
import { escape, tag } from "../../figure/svg/markup.ts";
import { Poster } from "../../export/poster.ts";
import type { Mark } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { FIGURE_TEXTS } from "../../i18n/language.ts";
import { LANGUAGES, type Language } from "../../i18n/tags.ts";
import type { PageText } from "../../i18n/page-en.ts";
import { PAGE_TEXTS } from "../../i18n/page-language.ts";
import prerenderedStyles from "./prerendered.css";

/** The map's size on a laptop and on a phone. On other screens the nearer picture is scaled. */
const CANVASES = { wide: { width: 614, height: 380 }, square: { width: 372, height: 361 } };
const PANEL = { width: 301, height: 380 };

/** Makes an SVG document smaller. */
type Shorten = (svg: string) => string;
type Words = (t: FigureText, p: PageText) => string;

/** Renders an element in English, with its translations in `data-` attributes for `personalise.ts` to apply. */
function translated(name: string, words: Words, className?: string): string {
  const [english, ...others] = LANGUAGES;
  const inLanguage = (language: Language): string => words(FIGURE_TEXTS[language], PAGE_TEXTS[language]);
  const translations = Object.fromEntries(others.map((language) => [`data-${language}`, inLanguage(language)]));
  return tag(name, { class: className, ...translations }, escape(inLanguage(english)) || " ");
}

function icon(name: keyof typeof ICON_PATHS, fill = "currentColor"): string {
  return `<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${ICON_PATHS[name]}" fill="${fill}"/></svg>`;
}

/** Only Play works here. Its button holds both of its labels, and `prerendered.css` shows one of them. */
function playerButtons(): string {
  const disabled = (name: "previous" | "next"): string =>
    `<button class="square" disabled aria-hidden="true">${icon(name)}</button>`;
  const play = `<span class="play">${icon("play")}${translated("span", (t) => t.play)}</span>`;
  const pause = `<span class="pause">${icon("pause", "none")}${translated("span", (t) => t.pause)}</span>`;
  return `${disabled("previous")}<button type="button" class="primary">${play}${pause}</button>${disabled("next")}`;
}

/** Draws the map with CSS variables in place of colours, so that it follows the light or dark theme. */
async function map(shape: keyof typeof CANVASES, t: FigureText): Promise<{ svg: string; marks: Mark[] }> {
  const { width, height } = CANVASES[shape];
  const snapshot = await snapshotOf(EXAMPLES.tour(), { ...DEFAULT_CHOICES, shape });
  const poster = new Poster({ t, colours: CSS_COLOURS, parts: [], width, mapHeight: height });
  const drawn = { svg: poster.svg({ snapshot }), marks: poster.map.marks() };
  poster.free();
  return drawn;
}

/** Draws in English, and again in a <template> for each other language, since the words differ in width. */
async function inEachLanguage(draw: (t: FigureText) => Promise<string> | string): Promise<string> {
  let markup = "";
  for (const [index, lang] of LANGUAGES.entries()) {
    const drawn = await draw(FIGURE_TEXTS[lang]);
    markup += index ? tag("template", { lang }, drawn) : drawn;
  }
  return markup;
}

export async function prerenderedHtml(shorten: Shorten): Promise<string> {
  const snapshot = await snapshotOf(EXAMPLES.tour(), DEFAULT_CHOICES);
  const { problem } = snapshot;
  const { demand, sharedLimits } = problem.summary;
  const maps = await inEachLanguage(async (t) => {
    const [wide, square] = [await map("wide", t), await map("square", t)];
    return `<div class="wide">${shorten(wide.svg)}</div><div class="square">${shorten(square.svg)}</div>`;
  });
  const panel = await inEachLanguage((t) => {
    const diagram = drawPanel(panelFacts(snapshot, undefined), PANEL.width, PANEL.height, t, CSS_COLOURS);
    return tag(
      "div",
      {},
      tag("svg", { viewBox: `0 0 ${PANEL.width} ${PANEL.height}`, "aria-hidden": "true" }, diagram),
    );
  });
  const legend = (await map("wide", FIGURE_TEXTS.en)).marks.map((mark) => {
    const symbol = tag("svg", { viewBox: "0 0 16 16" }, symbolOf(mark, CSS_COLOURS));
    return `<li>${symbol}${translated("span", (t) => t.legend[mark][0])}</li>`;
  });
  const reason = meaningInParts(problem, FIGURE_TEXTS.en).map(({ ink }, part) =>
    translated(ink ? "b" : "span", (t) => meaningInParts(problem, t)[part].text, ink),
  );
  const inputLabels = LANGUAGES.slice(1).map((language) => `data-label-${language}="${FIGURE_TEXTS[language].input}"`);
  return `<div class="root prerendered">
<header><h1>${icon("ship")}Sealift</h1>${translated("p", (_, p) => p.tagline)}</header>
<div class="load-failure" role="alert">${translated("p", (_, p) => p.scriptFailed)}</div>
<main>
<div class="problem"><p>${translated("span", (t) => t.problem)} ${translated("b", (t) => t.question)} <a class="paste-hint" href="#">${translated("span", (t) => t.pasteOwn)}</a></p><button class="square" inert></button></div>
<div class="figure fills-window">
<div class="top"><div class="answer"><div class="value of-example">${translated("span", (t) => t.answer, "name")}<output role="none">${problem.answer}</output></div>
<p class="of-example">${reason.join("")}${translated("small", (t) => (sharedLimits ? t.limits(...sharedLimits) : t.ownLimits))}</p></div>
<div class="switch" inert aria-hidden="true">${VIEWS.map((view) => translated("button", (t) => t[view])).join("")}</div></div>
<div class="map-area"><div class="pane"><div class="still of-example">${maps}${translated("p", (_, p) => p.anExample)}</div></div><div class="side-panel beside"><div class="of-example">${panel}</div></div></div>
<div class="key"><ul class="legend of-example">${legend.join("")}</ul></div>
<div class="search"><div class="story">${translated("p", (t) => `✓ ${caption(snapshot, t)}`, "caption of-example")}
<div class="counter of-example">${translated("span", (t) => t.delivered)} ${translated("b", (t) => t.outOf(demand, demand))}</div></div>
<div class="candidates"></div><div class="controls"><div class="player">${playerButtons()}<noscript>${translated("span", (_, p) => p.needsScript)}</noscript></div><div class="probe"></div><div class="full-screen"></div></div></div>
<div class="side-panel below"></div>
</div>
<section class="tools"></section>
<section class="input"><div class="row"><div class="menu-placeholder">${translated("span", (_, p) => p.examples.tour, "of-example")}</div></div>
<textarea class="editor" spellcheck="false" autocomplete="off" aria-label="${FIGURE_TEXTS.en.input}" ${inputLabels.join(" ")}>${EXAMPLES.tour()}</textarea></section>
</main>
</div>`;
}

export function prerenderedCss(): string {
  const dark = `.prerendered.theme-dark { ${DARK_COLOURS} }
    @media (prefers-color-scheme: dark) { .prerendered:not(.theme-light) { ${DARK_COLOURS} } }`;
  return [themeStyles, controlStyles, figureStyles, frameStyles, prerenderedStyles, dark].join("\n");
}
