import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publish } from "../../src/pipeline/output.ts";
import { folderWith } from "../support/cli.js";
import { snapshotOf } from "../support/content.js";

test("a rebuild removes the pages that are gone, and nothing that the user added", () => {
  const out = folderWith();
  publish(folderWith({ "index.html": "old", "cases/a/index.html": "", "cases/b/index.html": "" }), out);
  writeFileSync(join(out, "CNAME"), "example.org");
  writeFileSync(join(out, "cases/b/notes.txt"), "mine");
  publish(folderWith({ "index.html": "new" }), out);
  expect(Object.keys(snapshotOf(out)).sort()).toEqual(
    [".polyadic-site.json", "CNAME", "cases", "cases/b", "cases/b/notes.txt", "index.html"].map((path) => join(path)),
  );
  expect(readFileSync(join(out, "index.html"), "utf8")).toBe("new");
});

test.each([
  ["someone else's files", {}],
  ["a damaged marker", { ".polyadic-site.json": "{" }],
  ["the marker of a newer version", { ".polyadic-site.json": '{"version":2,"files":["thesis.tex"]}' }],
])("a folder with %s is left alone", (_, marker) => {
  const out = folderWith({ "thesis.tex": "", ...marker });
  const before = snapshotOf(out);
  expect(() => publish(folderWith({ "index.html": "" }), out)).toThrow(/left alone/);
  expect(snapshotOf(out)).toEqual(before);
});

test("a marker's entries outside its folder are ignored", () => {
  const parent = folderWith({ "kept.txt": "kept", "out/.polyadic-site.json": '{"version":1,"files":["../kept.txt"]}' });
  publish(folderWith({ "index.html": "" }), join(parent, "out"));
  expect(readFileSync(join(parent, "kept.txt"), "utf8")).toBe("kept");
});
