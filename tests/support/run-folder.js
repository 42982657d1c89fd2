import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleIfStale } from "../../scripts/bundle.js";

/** Vitest's global set-up: a current lib/, and one temporary folder that all test files share. */
export default async function setup(project) {
  await bundleIfStale();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "polyadic-tests-")));
  project.provide("runFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
