import { cpSync, existsSync, readFileSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { folderWith, projectPath, start } from "../support/cli.js";
import { GROUPS_CSV, snapshotOf } from "../support/content.js";

const PACKAGE_SOURCES = "package.json package-lock.json tsconfig.json .npmrc .gitignore bin scripts src public";

const LIBRARY_USE = `
import { layOut, measure, read, render, simplify } from "polyadic";
import type { Drawing } from "polyadic";

const { hypergraph } = await read(new TextEncoder().encode(${JSON.stringify(GROUPS_CSV)}), "data.csv");
const drawing: Drawing = layOut(hypergraph, { layout: { effort: "draft" } });
// @ts-expect-error The types know the methods.
export const wrong = () => layOut(hypergraph, { layout: { method: "fast" } });
console.log(simplify(hypergraph).operations.length > 0, measure(drawing).selfIntersecting, render(hypergraph, drawing));
`;

async function run(cwd, program, ...args) {
  const env = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_update_notifier: "false" };
  const { status, stdout, stderr } = await start(program, args, { cwd, env }).done;
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A copy has the edits that are not committed yet, and leaves alone the lib/ that other tests are running. */
function copyOfSources() {
  const copy = folderWith();
  for (const name of PACKAGE_SOURCES.split(" ").filter((each) => existsSync(projectPath(each))))
    cpSync(projectPath(name), join(copy, name), { recursive: true });
  return copy;
}

async function archive() {
  const [copy, destination] = [copyOfSources(), folderWith()];
  symlinkSync(projectPath("node_modules"), join(copy, "node_modules"), "junction");
  await run(copy, "npm", "pack", "--pack-destination", destination);
  return join(destination, readdirSync(destination)[0]);
}

async function gitUrl() {
  const copy = copyOfSources();
  const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "--message", "Sources"]])
    await run(copy, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  return `git+${pathToFileURL(copy)}`;
}

describe.each([
  ["npm pack's archive", archive],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  let folder;
  beforeAll(async () => {
    folder = folderWith({ "package.json": '{"type":"module"}', "data.csv": GROUPS_CSV, "use.ts": LIBRARY_USE });
    // npm starts from the versions that are locked here, so it is quick, and a new release elsewhere breaks nothing.
    cpSync(projectPath("package-lock.json"), join(folder, "package-lock.json"));
    await run(folder, "npm", "install", await source());
  });

  test("no development dependency comes with it", () => {
    expect(["astro", "vitest"].map((name) => existsSync(join(folder, "node_modules", name)))).toEqual([true, false]);
  });

  test("npx polyadic build makes a site and writes nothing inside node_modules", async () => {
    const before = snapshotOf(join(folder, "node_modules"));
    await run(folder, "npx", "--no", "polyadic", "build", "data.csv", "--out", "site");
    const page = readFileSync(join(folder, "site/cases/data/index.html"), "utf8");
    expect(page).toContain("<svg");
    const assets = page.match(/(?<="\/)_astro\/[^"]+/g);
    expect(assets.filter((asset) => !existsSync(join(folder, "site", asset)))).toEqual([]);
    expect(snapshotOf(join(folder, "node_modules"))).toEqual(before);
  });

  test("the library is typed, and reads, simplifies, lays out, measures and renders", async () => {
    const options = "--strict --module nodenext --target es2023 --typeRoots none".split(" ");
    await run(folder, process.execPath, projectPath("node_modules/typescript/bin/tsc"), ...options, "use.ts");
    expect(await run(folder, process.execPath, "use.js")).toMatch(/^true 0 <svg/);
  });
});
