import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";

export const projectPath = (path = "") => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A new folder with these files, given as `{ "a/b.csv": contents }`. It goes when the test run ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(inject("runFolder"), "t-"));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** A user's environment: without what Vitest, Vite and `npm test` add, or Polyadic's own settings. */
const userEnvironment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(VITEST.*|POLYADIC_.*|npm_config_local_prefix|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
    ),
  );

/** Starts a program. `output` grows as it writes, and `done` gives `{ status, signal, stdout, stderr }`. */
export function start(program, args, { cwd = folderWith(), env } = {}) {
  const child = spawn(program, args, { cwd, env: { ...userEnvironment(), ...env }, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return { child, output, done: once(child, "close").then(([status, signal]) => ({ status, signal, ...output })) };
}

export const startPolyadic = (args, options) =>
  start(process.execPath, [projectPath("bin/polyadic.js"), ...args], options);

/** Runs the real command line to its end, by default in an empty folder. */
export const polyadic = (args, options) => startPolyadic(args, options).done;
