// The service worker, on hosts of several kinds, and the site opened from disk.
import assert from "node:assert/strict";
import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { previewOf } from "../../tools/preview.mjs";
import { filesOf } from "../../tools/serve.mjs";
import { scratchFolder } from "../node/package.mjs";
import { answer, button, dist, eventually, host, newPage, openPage, reads } from "./browser.mjs";
import { showsEveryFigure } from "./tutorial.mjs";

const WITH_WORKER = { serviceWorkers: "allow" };
const sealift = filesOf(dist);
const down = (request) => request.destroy();
const says = (status, type, body) => (_, response) => response.writeHead(status, { "content-type": type }).end(body);

/** A host whose `listener` can be changed. */
async function changingHost(listener) {
  const server = { listener, url: await host((request, response) => server.listener(request, response)) };
  return server;
}

const keeps = (page, ...files) =>
  eventually(async () =>
    assert.ok(
      await page.evaluate(async (names) => {
        const found = await Promise.all(names.map((name) => caches.match(name)));
        return found.every(Boolean) && navigator.serviceWorker.controller !== null;
      }, files),
    ),
  );
const TUTORIAL = ["tutorial.html", "tutorial-zh.html", "tutorial.css", "sealift-element.js"];

const workers = (page) =>
  page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).map(({ active }) => active?.scriptURL));
const leavesNothing = (page) =>
  eventually(async () => assert.deepEqual([await workers(page), await page.evaluate(() => caches.keys())], [[], []]));

test("from a sub-path it reloads with no network, and a new release replaces the old", async () => {
  const folder = scratchFolder();
  const copy = join(folder, "deep", "path");
  cpSync(dist, copy, { recursive: true });
  let isUp = true;
  const url = await host((request, response) => (isUp ? filesOf(folder)(request, response) : request.destroy()));
  const page = await openPage(WITH_WORKER, `${url}deep/path/`);
  const reloadOffline = async () => {
    isUp = false;
    await page.reload();
    await reads(answer(page), "11");
    isUp = true;
  };
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await reloadOffline();

  const script = readdirSync(copy).find((name) => name.startsWith("page-"));
  const rewrite = (name, change) => writeFileSync(join(copy, name), change(readFileSync(join(copy, name), "utf8")));
  renameSync(join(copy, script), join(copy, "page-new.js"));
  rewrite("page-new.js", (code) => `${code};window.isNew=true`);
  rewrite("index.html", (html) => html.replaceAll(script, "page-new.js"));
  rewrite("offline.js", (code) => code.replace(script, "page-new.js").replace(/id: ?"\w+"/, 'id:"new"'));
  await page.reload();
  await page.waitForFunction(() => window.isNew);
  await eventually(async () =>
    assert.deepEqual(
      (await page.evaluate(() => caches.keys())).map((name) => name.split(" ").at(-1)),
      ["new"],
    ),
  );
  await reloadOffline();
  assert.ok(await page.evaluate(() => window.isNew));
});

test("the tutorial works offline unvisited, also on a host that redirects x.html to x", async () => {
  const tidy = (request, response) => {
    if (request.url.endsWith(".html"))
      return response.writeHead(308, { location: request.url.replace(/(index)?\.html$/, "") }).end();
    if (/\/[^./]+$/.test(request.url)) request.url += ".html";
    return sealift(request, response);
  };
  for (const [listener, chinese] of [
    [sealift, "tutorial-zh.html"],
    [tidy, "tutorial-zh"],
  ]) {
    const server = await changingHost(listener);
    const page = await openPage(WITH_WORKER, server.url);
    await keeps(page, ...TUTORIAL);
    server.listener = down;
    await page.getByRole("link", { name: "Tutorial" }).click();
    await showsEveryFigure(page, "Base");
    await page.goto(server.url + chinese);
    await showsEveryFigure(page, "基地");
  }
});

test("after a new release, one visit to any page refills all that worked offline", async () => {
  const wasm = readdirSync(dist).find((name) => name.endsWith(".wasm"));
  const script = readFileSync(join(dist, "offline.js"), "utf8").replace(/id: ?"\w+"/, 'id:"new"');
  for (const path of ["", "tutorial.html"]) {
    const server = await changingHost(sealift);
    const page = await openPage(WITH_WORKER, server.url);
    await keeps(page, ...TUTORIAL, wasm);
    server.listener = (request, response) =>
      (request.url === "/offline.js" ? says(200, "text/javascript", script) : sealift)(request, response);
    await page.goto(server.url + path);
    await eventually(async () => assert.match((await page.evaluate(() => caches.keys())).join(), /^[^,]* new$/));
    await keeps(page, ...TUTORIAL, wasm);
  }
});

test("offline, the page is downloaded as one file from the cache, or says that it cannot be", async () => {
  const server = await changingHost(sealift);
  const page = await openPage(WITH_WORKER, server.url);
  const link = page.getByRole("link", { name: /as one file/ });
  await keeps(page, ...TUTORIAL, "sealift.html");
  server.listener = down;
  await button(page, "Share").click();
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  assert.ok(readFileSync(await download.path()).equals(readFileSync(join(dist, "sealift.html"))));
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await link.click();
  await reads(page.locator("dialog").getByRole("alert"), /could not be downloaded/);
});

test("a cache that the host cleared is filled again", async () => {
  const server = await changingHost(sealift);
  const page = await openPage(WITH_WORKER, server.url);
  await keeps(page, ...TUTORIAL);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await keeps(page, "index.html", ...TUTORIAL);
  server.listener = down;
  await page.reload();
  await reads(answer(page), "11");
});

test("the worker stands in for a failing host, but leaves once another site has the address", async () => {
  const other = "<title>Other</title>";
  const missing = says(404, "text/plain", "Not found");
  for (const successor of [
    says(200, "text/html", other),
    (request, response) =>
      (request.url === "/" ? says(200, "text/html", other) : says(403, "text/xml", "<Error/>"))(request, response),
    (request, response) => (request.url === "/" ? says(200, "text/html", other) : missing)(request, response),
    (request, response) => (request.url === "/" ? says(500, "text/html", other) : missing)(request, response),
  ]) {
    const server = await changingHost(sealift);
    const page = await openPage(WITH_WORKER, server.url);
    await keeps(page, ...TUTORIAL, "embed.html", "embed.js");
    server.listener = says(503, "text/plain", "Later");
    await page.reload();
    await reads(answer(page), "11");
    server.listener = successor;
    await page.reload();
    assert.equal(await page.title(), "Other");
    await leavesNothing(page);
  }
});

test("npm start leaves no worker in the browser, not even an earlier one", async () => {
  const server = await changingHost(sealift);
  const page = await openPage(WITH_WORKER, server.url);
  await keeps(page, ...TUTORIAL, "embed.html", "embed.js");
  server.listener = previewOf(dist);
  await page.reload();
  await reads(answer(page), "11");
  await leavesNothing(page);
  server.listener = down;
  await assert.rejects(page.goto(server.url));
});

test("a site's own worker is left in place", async () => {
  const url = await host((request, response) =>
    (request.url === "/own.js" ? says(200, "text/javascript", "") : sealift)(request, response),
  );
  // The page decides whether to register right after `getRegistration` resolves, so this signals that moment.
  const init = () => {
    if (!window.isSecureContext) return;
    const { getRegistration, register } = ServiceWorkerContainer.prototype;
    Object.assign(ServiceWorkerContainer.prototype, {
      getRegistration() {
        return getRegistration.call(this).finally(() => setTimeout(() => (window.registered ??= "nothing")));
      },
      register(script) {
        window.registered = script;
        return register.call(this, script);
      },
    });
  };
  const page = await newPage({ ...WITH_WORKER, init });
  await page.goto(`${url}tutorial.html`);
  await page.evaluate(() => navigator.serviceWorker.register("own.js").then(() => navigator.serviceWorker.ready));
  await page.goto(url);
  assert.equal(await (await page.waitForFunction(() => window.registered)).jsonValue(), "nothing");
  assert.deepEqual(await workers(page), [`${url}own.js`]);
});

test("from disk, the tutorial has its figures and leads to the page", async () => {
  const page = await newPage();
  for (const [file, base] of [
    ["tutorial-zh.html", "基地"],
    ["tutorial.html", "Base"],
  ]) {
    await page.goto(pathToFileURL(join(dist, file)).href);
    await showsEveryFigure(page, base);
  }
  await page.getByRole("link", { name: "Open Sealift" }).click();
  await reads(answer(page), "11");
  await page.goto(pathToFileURL(join(dist, "embed.html")).href);
  await reads(answer(page), "11");
});
