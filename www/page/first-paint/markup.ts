// Prerenders the page with the default example, at build time. It uses the live page's CSS classes, so that nothing
// moves when the live page replaces it.
import { SYMBOLS, legendEntries, opacityOf } from "../../figure/legend-entries.ts";
import { ICON_PATHS } from "../../figure/icon-paths.ts";
import { COLOURS } from "../../figure/styles/colours.ts";
import controlStyles from "../../figure/styles/controls.css";
import figureStyles from "../../figure/styles/figure.css";
import { DARK_COLOURS, themeStyles } from "../../figure/styles/theme.ts";
import { DEFAULT_CHOICES } from "../../figure/state/choices.ts";
import { caption } from "../../figure/state/narration.ts";
import { reasonInParts } from "../../figure/state/reason.ts";
import { EXAMPLES } from "../examples.ts";
import frameStyles from "../styles/frame.css";
import { snapshotOf } from "../../export/local.ts";
import { escape, tag } from "../../export/markup.ts";
import { draw } from "../../export/sealift-picture.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { FIGURE_TEXTS } from "../../i18n/language.ts";
import { LANGUAGES, type Language } from "../../i18n/tags.ts";
import type { PageText } from "../../i18n/page-en.ts";
import { PAGE_TEXTS } from "../../i18n/page-language.ts";
import prerenderedStyles from "./prerendered.css";

/** The map's size on a laptop and on a phone. On other screens the nearer picture is scaled. */
const CANVASES = { wide: { width: 916, height: 400 }, square: { width: 372, height: 363 } };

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

/** Draws the map with CSS variables in place of colours, so that it follows the light or dark theme. */
async function map(shape: keyof typeof CANVASES, lang: Language, shorten: Shorten): Promise<string> {
  const svg = shorten(await draw(EXAMPLES.tour(), { controls: "none", lang, ...CANVASES[shape] }));
  const named = Object.entries(COLOURS).reduce((all, [name, [light]]) => all.replaceAll(light, `var(--_${name})`), svg);
  return `<div class="${shape}">${named}</div>`;
}

/** Draws the maps in English, and again in a <template> for each other language, since labels differ in width. */
async function maps(shorten: Shorten): Promise<string> {
  let markup = "";
  for (const [index, lang] of LANGUAGES.entries()) {
    const both = (await map("wide", lang, shorten)) + (await map("square", lang, shorten));
    markup += index ? tag("template", { lang }, both) : both;
  }
  return markup;
}

export async function prerenderedHtml(shorten: Shorten): Promise<string> {
  const snapshot = await snapshotOf(EXAMPLES.tour(), DEFAULT_CHOICES);
  const { problem } = snapshot;
  const { demand, sharedLimits } = problem.summary;
  const legend = legendEntries(snapshot).map((entry) => {
    const [d, stroke, width, fill] = SYMBOLS[entry];
    const look = { stroke: `var(--_${stroke})`, "stroke-width": width, fill: fill ? `var(--_${fill})` : "none" };
    const symbol = tag("svg", { viewBox: "0 0 16 16", opacity: opacityOf(entry) }, tag("path", { d, ...look }));
    return `<li>${symbol}${translated("span", (t) => t.legend[entry][0])}</li>`;
  });
  const reason = ["span", "b", "span"].map((name, part) =>
    translated(name, (t) => reasonInParts(problem, t)[part], name === "b" ? "decisive" : undefined),
  );
  const inputLabels = LANGUAGES.slice(1).map((language) => `data-label-${language}="${FIGURE_TEXTS[language].input}"`);
  return `<div class="root prerendered">
<header><h1><svg class="icon" viewBox="0 0 16 16" fill="currentColor"><path d="${ICON_PATHS.ship}"/></svg>Sealift</h1>${translated("p", (_, p) => p.tagline)}</header>
<div class="load-failure" role="alert">${translated("p", (_, p) => p.scriptFailed)}</div>
<main>
<div class="problem"><p>${translated("span", (t) => t.problem)} ${translated("b", (t) => t.question)} ${translated("span", (t) => t.pasteOwn, "paste-hint")}</p><button class="square" inert></button></div>
<div class="figure">
<div class="top"><div class="answer"><div class="value of-example">${translated("span", (t) => t.answer, "name")}<output role="none">${problem.answer}</output></div>
<p class="of-example">${reason.join("")}${translated("small", (t) => (sharedLimits ? t.limits(...sharedLimits) : t.ownLimits))}</p></div>
<div class="switch" inert aria-hidden="true">${translated("button", (t) => t.map)}${translated("button", (t) => t.network)}</div></div>
<div class="map-area"><div class="still of-example">${await maps(shorten)}${translated("p", (_, p) => p.anExample)}</div></div>
<div class="key"><ul class="legend of-example">${legend.join("")}</ul></div>
<div class="search"><div class="story">${translated("p", (t) => `✓ ${caption(snapshot, t)}`, "caption of-example")}
<div class="counter of-example">${translated("span", (t) => t.delivered)} ${translated("b", (t) => t.outOf(demand, demand))}</div></div>
<div class="candidates"></div><div class="controls"><div class="player"><noscript>${translated("span", (_, p) => p.needsScript)}</noscript></div><div class="probe"></div></div></div>
</div>
<section class="closer"></section>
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
