import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { inPageWords, valueName } from "../../../src/explorer/open/words.ts";
import { projectPath } from "../../support/cli.js";

describe("a reader's message in the page's words", () => {
  it("names the control in place of a flag", () => {
    expect(inPageWords("Say which with --member-column.")).toEqual([
      "Say which with ",
      { option: "memberColumn", label: "Member column" },
      ".",
    ]);
  });

  it.each([
    ["use --header-row 0.", { option: "headerRow", label: "Header row: None", value: 0 }],
    ["use --shape sets.", { option: "shape", label: "Table shape: Members with no name", value: "sets" }],
    ['use --separator ",".', { option: "separator", label: "List separator: Comma", value: "," }],
    ["use --literal-quotes.", { option: "literalQuotes", label: "Literal quotes", value: true }],
    ["use --shape: memberships, pairs.", { option: "shape", label: "Table shape" }],
    ["use --keep.", { option: "steps", label: "the step “Keep rows where”" }],
  ])("turns %s into one action", (message, mention) => {
    expect(inPageWords(message)).toEqual(["use ", mention, "."]);
  });

  it("does not take the next word for a value", () => {
    expect(inPageWords("--header-row is 3.")).toEqual([{ option: "headerRow", label: "Header row" }, " is 3."]);
  });

  it("leaves the file's name and its own values alone", () => {
    const message = 'a --sheet b.csv: there is no column "x --shape sets". Nor --unknown.';
    expect(inPageWords(message, "a --sheet b.csv")).toEqual([message]);
    expect(valueName("delimiter", "constructor")).toBe("constructor");
  });

  it("has a control for every flag that a reader mentions", () => {
    const folder = projectPath("src/formats");
    const flags = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .flatMap((name) => readFileSync(`${folder}/${name}`, "utf8").match(/(?<=[ "`])--[a-z-]+/g) ?? []);
    expect(flags.length).toBeGreaterThan(20);
    expect(flags.filter((flag) => typeof inPageWords(flag)[0] === "string")).toEqual([]);
  });
});
