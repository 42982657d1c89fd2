import { afterAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "./chromium.js";

export { launchBrowser };

let shared;
afterAll(async () => {
  const browser = shared;
  shared = undefined;
  await (await browser)?.close();
});

/**
 * A page for the current test, in a context of its own, at `url`. The test fails if a page of that context logs an
 * error, throws, or asks for another origin; such a request is never sent. The context closes with the test.
 *
 * `allowErrors` lists patterns of console errors that the test provokes, and `allowOrigins` its other loopback
 * servers. `prepare(page)` runs before the page loads. The rest are Playwright's context options, such as `viewport`.
 */
export async function openPage(url, { allowErrors = [], allowOrigins = [], prepare, ...options } = {}) {
  const browser = await (shared ??= launchBrowser());
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(60_000);
  const problems = await watchContext(context, [url, ...allowOrigins], allowErrors);
  onTestFinished(async () => {
    const seen = [...problems];
    await context.close();
    expect(seen, "console errors and requests to other origins").toEqual([]);
  });
  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(url);
  return page;
}

/** A list that grows with each problem in a browser context. */
export async function watchContext(context, urls, allowErrors = []) {
  const origins = urls.map((url) => new URL(url).origin);
  const problems = [];
  const logError = (text) => allowErrors.some((pattern) => text.match(pattern)) || problems.push(text);
  context.on("weberror", (event) => logError(`Uncaught ${event.error().stack || event.error()}`));
  context.on("console", (message) => {
    if (message.type() === "error") logError(`${message.text()} (${message.location().url})`);
  });
  await context.route(
    ({ protocol, origin }) => protocol.startsWith("http") && !origins.includes(origin),
    (route) => {
      problems.push(`Request to another origin: ${route.request().url()}`);
      return route.abort();
    },
  );
  return problems;
}
