import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeHif } from "../../src/formats/hif-writer.ts";
import { readHypergraph } from "../../src/formats/read.ts";
import { computeDrawing } from "../../src/scales/compute.ts";
import { folderWith, polyadic, startPolyadic } from "../support/cli.js";
import { GROUPS_CSV, readJson } from "../support/content.js";

const { hypergraph } = await readHypergraph(Buffer.from(GROUPS_CSV), "data.csv");

async function layout(flags, cwd = folderWith({ "data.csv": GROUPS_CSV })) {
  const result = await polyadic(["layout", "data.csv", ...flags.split(" ").filter(Boolean)], { cwd });
  expect(result.status, result.stderr).toBe(0);
  return { ...result, cwd };
}

test("writes HIF with a place for each node and a boundary for each edge, and nothing else", async () => {
  const { cwd, stdout } = await layout("--no-cache --out figures/a.json");
  const { nodes, edges } = readJson(cwd, "figures/a.json");
  expect(nodes.map(({ attrs }) => [typeof attrs.x, typeof attrs.y])).toEqual(Array(7).fill(["number", "number"]));
  expect(edges.map(({ attrs }) => attrs.boundary.sort().join(""))).toEqual(["ABC", "CDE", "AEFG", "BD", "G"]);
  expect(stdout).toBe("");
  expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(["data.csv", "figures", join("figures/a.json")]);
});

test.each([
  ["", {}],
  ["--view dual --joint --scale 2 --seed -3", { view: "dual", scale: 2, layout: { joint: true, seed: -3 } }],
  ["--method single --start circular", { layout: { method: "single", start: "circular" } }],
  ["--method multiscale --stop vertices=4", { layout: { method: "multiscale" }, simplify: { stop: { vertices: 4 } } }],
  [
    "--effort draft --weights area=2,separation=0.1 --weights regularity=1",
    { layout: { effort: "draft", weights: { area: 2, separation: 0.1, regularity: 1 } } },
  ],
  [
    "--scale 2 --priority degree=0,betweenness=1 --adjacency-exponent 1",
    { scale: 2, simplify: { priority: { degree: 0, betweenness: 1 }, adjacencyExponent: 1 } },
  ],
])("draws what the engine draws for `%s`", async (flags, options) => {
  const { nodes, edges } = JSON.parse(writeHif(hypergraph, { ...computeDrawing(hypergraph, options), ...options }));
  expect(JSON.parse((await layout(flags)).stdout)).toMatchObject({ nodes, edges });
});

test("takes a second run from the cache, unless told not to", async () => {
  const first = await layout("");
  const second = await layout("", first.cwd);
  expect(second.stdout).toBe(first.stdout);
  expect(second.stderr).not.toContain("laid out");
  expect((await layout("--no-cache", first.cwd)).stderr).toContain("laid out");
});

test("writes the format that the output's name asks for", async () => {
  const { cwd } = await layout("--out a.svg");
  expect(readFileSync(join(cwd, "a.svg"), "utf8")).toMatch(/^<svg [^>]*xmlns=.*<title>g3<\/title>.*<\/svg>\s*$/s);
  for (const format of ["er", "graphml"]) {
    await layout(`--out a.${format}`, cwd);
    const read = await readHypergraph(readFileSync(join(cwd, `a.${format}`)), "a");
    expect([read.format, read.hypergraph.hyperedges.length]).toEqual([format, 5]);
  }
});

test("--keep-positions draws a stored layout as it is", async () => {
  const stored = (await layout("--seed 5")).stdout;
  const { stdout } = await polyadic(["layout", "a.json", "--keep-positions"], {
    cwd: folderWith({ "a.json": stored }),
  });
  expect(JSON.parse(stdout).nodes).toEqual(JSON.parse(stored).nodes);
});

test("Ctrl-C ends a long layout and leaves nothing behind", async () => {
  const rows = Array.from({ length: 4000 }, (_, k) => `g${k},v${k},v${(k * 7 + 1) % 4000},v${(k * 13 + 5) % 4000}`);
  const cwd = folderWith({ "data.csv": rows.join("\n") });
  const args = ["layout", "data.csv", "--shape", "lists", "--effort", "best", "--out", "a.json"];
  const { child, output, done } = startPolyadic(args, { cwd });
  await vi.waitUntil(() => /\d%/.test(output.stderr), { timeout: 120_000 });
  child.kill("SIGINT");
  expect(await done).toMatchObject({ status: 130, stderr: expect.stringMatching(/Stopped\.\n$/) });
  expect(readdirSync(cwd)).toEqual(["data.csv"]);
});
