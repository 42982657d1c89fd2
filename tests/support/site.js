import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, inject, vi } from "vitest";
import { sha256, writeAtomically } from "../../src/pipeline/files.ts";
import { serveFolder } from "../../src/pipeline/serve.ts";
import { folderWith, polyadic, projectPath } from "./cli.js";

const closers = [];
afterAll(() => Promise.all(closers.splice(0).map((close) => close())));

/** Of all the test files that ask for one build, the first makes it and the others wait for its outcome. */
async function buildOnce(folder, build) {
  const outcome = join(folder, "outcome.json");
  if (mkdirSync(folder, { recursive: true })) writeAtomically(outcome, JSON.stringify(await build()));
  await vi.waitUntil(() => existsSync(outcome), { timeout: 600_000, interval: 100 });
  return JSON.parse(readFileSync(outcome, "utf8"));
}

/**
 * Builds a site with the real command line and serves it on loopback until the test file ends.
 *
 * `content` is a content folder, a data file, or a content folder's files as `{ "site.yaml": text, … }`; without
 * it, the site is the bundled one. Equal requests share one build in a test run, so treat the result as read-only.
 * Returns `{ url, origin, base, folder, log, close }`, where `url` ends with the base.
 */
export async function buildSite({ content, base = "/", args = [] } = {}) {
  const shared = join(inject("runFolder"), `site-${sha256(JSON.stringify([content, base, args])).slice(0, 16)}`);
  const folder = join(shared, "out");
  const { status, stderr: log } = await buildOnce(shared, () => {
    const source = typeof content === "object" ? folderWith(content) : (content ?? "content");
    const env = {
      // Whatever has been fetched on this machine stays out of the tests.
      POLYADIC_DATA_DIR: folderWith(),
      POLYADIC_CACHE_DIR: content ? join(inject("runFolder"), "layout-cache") : projectPath("layout-cache"),
    };
    return polyadic(["build", source, "--out", folder, "--base", base, ...args], { cwd: projectPath(), env });
  });
  if (status !== 0) throw new Error(`polyadic build failed:\n${log}`);

  const server = await serveFolder(folder, base, 0);
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  closers.push(close);
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { url: origin + base, origin, base, folder, log, close };
}
