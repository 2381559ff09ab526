import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail, findOnPath, output, root } from "../shell.mjs";
import { installSystemPackages } from "./system.mjs";

const DOWNLOAD_TIME_LIMIT_MS = 300_000;

/** @param {string[]} names on PATH @param {string} macApp @param {string} windowsPath @returns {string | undefined} */
function findBrowser(names, macApp, windowsPath) {
  const elsewhere = [`/Applications/${macApp}`, join(process.env.ProgramFiles ?? "", windowsPath)];
  return findOnPath(names) ?? elsewhere.find(existsSync);
}

/** @returns {Promise<string>} the path of a Chromium or Chrome */
export async function ensureChromium() {
  const { chromium } = await import("playwright-core");
  const find = () =>
    process.env.CHROMIUM ??
    findBrowser(
      ["chromium", "chromium-browser", "google-chrome"],
      "Google Chrome.app/Contents/MacOS/Google Chrome",
      "Google/Chrome/Application/chrome.exe",
    ) ??
    [chromium.executablePath()].find(existsSync);
  const need = "The tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.";
  if (!find() && process.getuid?.() !== 0) {
    console.error("Downloading Chromium…");
    const installer = join(root, "node_modules", "playwright-core", "cli.js");
    output(process.execPath, [installer, "install", "chromium"], { timeout: DOWNLOAD_TIME_LIMIT_MS });
  }
  if (!find()) installSystemPackages(["chromium", "fonts-noto-cjk"], need);
  return find() ?? fail(need);
}

/** @returns {string | undefined} the path of Firefox, where it is there or can be installed */
export function ensureFirefox() {
  const find = () =>
    process.env.FIREFOX ??
    findBrowser(["firefox-esr", "firefox"], "Firefox.app/Contents/MacOS/firefox", "Mozilla Firefox/firefox.exe");
  if (!find() && process.getuid?.() === 0 && findOnPath(["apt-get"]))
    installSystemPackages(["firefox-esr"], "Firefox is missing.");
  return find();
}

/** @returns {Promise<import("playwright-core").Browser>} */
export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: await ensureChromium() });
}
