// Finds or installs the browsers that the tests run in.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fail, findOnPath, output, root } from "../shell.mjs";
import { installSystemPackages, tryInstallingSystemPackages } from "./system.mjs";

const DOWNLOAD_TIMEOUT_MS = 300_000;

/** @param {string[]} names on PATH @param {string} macApp @param {string} windowsPath @returns {string | undefined} */
function findBrowser(names, macApp, windowsPath) {
  const elsewhere = [`/Applications/${macApp}`, join(process.env.ProgramFiles ?? "", windowsPath)];
  return findOnPath(names) ?? elsewhere.find(existsSync);
}

/** @returns {Promise<string>} the path of a Chromium or Chrome */
async function ensureChromium() {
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
    output(process.execPath, [installer, "install", "chromium"], { timeout: DOWNLOAD_TIMEOUT_MS });
  }
  if (!find()) installSystemPackages(["chromium", "fonts-noto-cjk"], need);
  return find() ?? fail(need);
}

/**
 * The headless shell is Chromium's engine without its windows and toolbars. It opens the page with about half the
 * processor time, so the tests use it where it can be had.
 * @returns {Promise<string>} the path of the headless shell, or else of a whole Chromium
 */
export async function ensureChromiumForTests() {
  const find = () => process.env.CHROMIUM ?? findOnPath(["chromium-headless-shell", "chrome-headless-shell"]);
  if (!find()) tryInstallingSystemPackages(["chromium-headless-shell", "fonts-noto-cjk"]);
  return find() ?? ensureChromium();
}

/** @returns {string | undefined} the path of Firefox, or undefined if it is missing and cannot be installed */
export function ensureFirefox() {
  const find = () =>
    process.env.FIREFOX ??
    findBrowser(["firefox-esr", "firefox"], "Firefox.app/Contents/MacOS/firefox", "Mozilla Firefox/firefox.exe");
  if (!find()) tryInstallingSystemPackages(["firefox-esr"]);
  return find();
}

/** @returns {string | undefined} the path of WebKitGTK's MiniBrowser, or undefined if it or its driver cannot be had */
export function ensureWebKit() {
  const find = () => {
    const canDrive = ["WebKitWebDriver", "xvfb-run", "xauth", "dbus-run-session"].every((name) => findOnPath([name]));
    const folders = existsSync("/usr/lib") ? readdirSync("/usr/lib").map((name) => join("/usr/lib", name)) : [];
    const places = ["/usr/libexec", ...folders].map((folder) => join(folder, "webkit2gtk-4.1", "MiniBrowser"));
    return process.env.WEBKIT ?? (canDrive ? places.find(existsSync) : undefined);
  };
  if (find() === undefined)
    tryInstallingSystemPackages(["webkit2gtk-driver", "xvfb", "xauth", "dbus", "dbus-x11", "at-spi2-core"]);
  return find();
}

/** @param {string[]} [args] @returns {Promise<import("playwright-core").Browser>} */
export async function launchChromium(args) {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: await ensureChromium(), args });
}
