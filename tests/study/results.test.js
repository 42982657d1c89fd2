import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { folderWith, polyadic } from "../support/cli.js";
import { readTable } from "./tables.js";
import { compiled, responseTo, task } from "./support.js";

async function results(content, files, ...flags) {
  const texts = Object.entries(files).map(([name, each]) => [name, each.format ? JSON.stringify(each) : each]);
  const cwd = folderWith(Object.fromEntries(texts));
  const outcome = await polyadic(["results", ".", "--content", content, "--no-cache", ...flags], { cwd });
  const path = join(cwd, "report", "report.html");
  const report = existsSync(path) ? parseHTML(readFileSync(path, "utf8")).document : null;
  return { ...outcome, report, table: (name) => readTable(join(cwd, "report"), name) };
}

test("files that cannot be used are named with the reason, and the rest are analysed", async () => {
  const { folder, study } = await compiled();
  const good = responseTo(study, "P1");
  const { status, stdout, stderr, table, report } = await results(folder, {
    "a.json": good,
    "b/again.json": `\ufeff${JSON.stringify(good, null, 2)}`,
    "cut.json": JSON.stringify(good).slice(0, 200),
    "empty.json": "",
    "future.json": { ...good, version: 2 },
    "negative.json": responseTo(study, "P2", () => ({ hiddenMs: -1 })),
    "old.json": responseTo(study, "P3", undefined, { revision: "0123" }),
    "other.json": "[]",
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining("1 simulated response to small; 7 files left out")]);
  expect(table("files").map((row) => row.status)).toEqual(
    "included,duplicate,damaged,damaged,newer format,damaged,other version,damaged".split(","),
  );
  expect(stderr).toContain("negative.json: damaged. Line 1: trials[0].hiddenMs");
  expect(table("trials").map((row) => row.participant)).toEqual(["P1", "P1"]);
  expect(report.body.textContent).toContain('It answers revision "0123"');
  expect(report.body.textContent).toContain("These responses are simulated");
});

test("nothing is written when every response is to another version", async () => {
  const { folder, study } = await compiled();
  const { status, stderr, report } = await results(folder, { "a.json": responseTo({ ...study, revision: "0" }, "P1") });
  expect([status, report]).toEqual([1, null]);
  expect(stderr).toContain("Give --content the study and its data as they were");
});

test("what participants write stays text, and the report needs nothing but itself", async () => {
  const { folder, study } = await compiled({ tasks: [task("words", { condition: "two", answer: "text" })] });
  const [name, text] = ['@P"><b id="made">', '=1+1,"</td><script>document.title = 1</script>\nŁódź'];
  const events = [
    [0, { type: "pointer", place: "primal" }],
    [10, { type: "answer", value: "</text><b id=made>" }],
  ];
  const { table, report } = await results(folder, {
    "a.json": responseTo(study, name, () => ({ answer: text, events })),
  });
  expect(table("trials")).toMatchObject([{ participant: `'${name}`, answer: `'${text}` }]);
  expect([...report.querySelectorAll(".words td")].map((cell) => cell.textContent)).toEqual([name, text]);
  expect(report.querySelectorAll("#made, script, [src], a:not([href^='#'])")).toHaveLength(0);
  expect(report.body.textContent).toContain("Pointer dwell");
  expect(report.body.textContent).not.toMatch(/gaze/i);
});

test("fixations need their clock aligned, and a wrong alignment is not taken for an absence of gaze", async () => {
  const { folder, study } = await compiled();
  const files = { "a.json": responseTo(study, "P1"), "eyes.csv": "time,duration,x,y\n15.2,0.5,0.4,0.5\n" };
  const run = (...flags) => results(folder, files, "--fixations", "eyes.csv", ...flags);
  expect(await run()).toMatchObject({ status: 1, stderr: expect.stringContaining("Add --sync P1=") });
  expect(await run("--sync", "500")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("falls within a task"),
  });
  expect(await run("--sync", "noon")).toMatchObject({ status: 2 });

  const { table, stderr } = await run("--sync", "P1=5");
  expect(table("dwell").filter(({ share }) => share > 0)).toMatchObject([
    { measure: "gaze", place: "dual", share: 0.5 },
  ]);
  // This response names no layout, so none can be shown as the one that was seen.
  expect(stderr).toContain("gaze paths lack the drawing");
});
