import { expect, test } from "vitest";
import { picturesOf } from "../../src/cli/results-pictures.ts";
import { readHypergraph } from "../../src/formats/read.ts";
import { computeScales } from "../../src/scales/compute.ts";
import { checkSettings } from "../../src/study/define/settings.ts";
import { findView } from "../../src/views/registry.ts";
import { GROUPS, compiled, task } from "./support.js";

const studyOf = async (one) => (await compiled({ conditions: { one }, tasks: [task("t")] })).study;

test("a view's settings are checked against those that it declares", async () => {
  const range = (await findView("radial").load()).settings.find(({ type }) => type === "range");
  const check = async (settings) => checkSettings(await studyOf({ view: "radial", settings }));
  await expect(check({ [range.name]: range.max })).resolves.toBeUndefined();
  await expect(check({ [range.name]: range.max + 1 })).rejects.toThrow(`Choose from ${range.min} to ${range.max}`);
  await expect(check({ wobble: 1 })).rejects.toThrow("conditions.one.settings.wobble is not a setting of radial");
});

test("a setting that is true is switched on, as an address would have it", async () => {
  const { conditions } = await studyOf({ view: "radial", settings: { some: true } });
  expect(conditions[0].settings).toEqual({ "radial.some": "on" });
});

async function pictureOf(view) {
  const stored = computeScales((await readHypergraph(Buffer.from(GROUPS), "data.csv", {})).hypergraph);
  const [study, notices] = [await studyOf({ view }), []];
  const pictures = await picturesOf(study, { cases: [{ slug: "groups", scales: { independent: stored } }] }, notices);
  const pane = { name: "primal", condition: "one", view: "primal", scale: 0, rectangle: [0, 0, 600, 400] };
  return { picture: pictures({ task: study.tasks[0], trial: { layouts: [stored.fingerprint] } }, pane), notices };
}

test.each(["primal", "regions", "cliques", "radial"])("%s is drawn again without a browser", async (view) => {
  const { picture, notices } = await pictureOf(view);
  expect(notices).toEqual([]);
  expect(picture.svg).toMatch(/viewBox="0 0 600 400".*<path/s);
  expect(picture.unzoom([400, 100], { primal: [0, 0, 2] })).toEqual([expect.closeTo(350), expect.closeTo(150)]);
});

test("a view in three dimensions is left blank, and the report says so", async () => {
  expect(await pictureOf("layers")).toEqual({ picture: null, notices: [expect.stringContaining("lack the drawing")] });
});
