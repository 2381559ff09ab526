// WebKitGTK on a screen of its own, through plain WebDriver: neither Playwright nor Puppeteer drives a stock one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../tools/serve.mjs";
import { eventually } from "./patience.mjs";

const KEYS = { control: "\ue009", enter: "\ue007" };

/** Starts `miniBrowser`, until the test of `context` ends. */
export async function launchWebKit(miniBrowser, context) {
  const spare = await serve(() => undefined);
  const { port } = new URL(spare.url);
  spare.close();
  const home = mkdtempSync(join(tmpdir(), "sealift-webkit-"));
  const driver = ["dbus-run-session", "--", "WebKitWebDriver", `--port=${port}`, "--host=127.0.0.1"];
  // Detached, so that the screen, the bus and the browser are one group, which can be ended together.
  const child = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x1000x24", ...driver], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, HOME: home, XDG_RUNTIME_DIR: home, TMPDIR: home, LANGUAGE: "en" },
  });
  const ended = once(child, "exit");
  context.after(async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await ended;
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });

  async function call(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await eventually(() => call("/status"));
  const options = { binary: miniBrowser, args: ["--automation"] };
  const { sessionId } = await call("/session", {
    capabilities: { alwaysMatch: { "webkitgtk:browserOptions": options } },
  });
  const send = (path, body) => call(`/session/${sessionId}${path}`, body);
  await send("/window/rect", { width: 1280, height: 860 });

  const evaluate = (work, ...args) => send("/execute/sync", { script: `return (${work})(...arguments)`, args });
  const act = (source) => send("/actions", { actions: [{ id: source.type, ...source }] });
  const stroke = (value, inside = []) => [{ type: "keyDown", value }, ...inside, { type: "keyUp", value }];
  return {
    evaluate,
    goto: (url) => send("/url", { url }),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    type: (text) => act({ type: "key", actions: [...text.replaceAll("\n", KEYS.enter)].flatMap((key) => stroke(key)) }),
    pressWithControl: (key) => act({ type: "key", actions: stroke(KEYS.control, stroke(key)) }),
    click: ({ x, y }) =>
      act({
        type: "pointer",
        actions: [
          { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ],
      }),
  };
}
