import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, polyadic, projectPath } from "../support/cli.js";
import { GROUPS_CSV, readJson } from "../support/content.js";

test("--version and --help answer on standard output", async () => {
  const { version } = readJson(projectPath("package.json"));
  expect(await polyadic(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  const help = await polyadic(["--help"]);
  expect(help.status).toBe(0);
  for (const command of ["build", "layout", "info", "init", "add", "dev", "fetch", "results"])
    expect(help.stdout).toMatch(new RegExp(`^  ${command} `, "m"));
});

test.each([
  [2, "", /Usage/],
  [2, "laoyut data.csv", /Did you mean layout/],
  [2, "layout", /missing required argument/],
  [2, "layout data.csv --method fast", /untangle, multiscale, single/],
  [2, "layout data.csv --scale 1.5", /whole number, 0 or more/],
  [2, "layout data.csv --weights size=1", /names from regularity/],
  [2, "layout data.csv --stop soon", /forbidden-free/],
  [2, "layout data.csv --out data.csv", /--out/],
  [2, "layout broken.json --out broken.json", /would be lost/],
  [2, "info data.csv --keep nonsense", /COLUMN=text/],
  [2, "build data.csv --base https://example.org/", /such as \/atlas\//],
  [1, "info gone.csv", /Cannot read gone\.csv: there is no such file/],
  [1, "info .", /it is a folder/],
  [1, "layout broken.json --out a.json", /broken\.json.*line 2/],
  [1, "layout data.csv --scale 999 --out a.json", /no scale 999/],
  [1, "layout data.csv --no-cache --out data.csv/a.json", /Cannot write/],
  [1, "build", /There is no content\b.*polyadic init/],
  [1, "add data.csv", /polyadic init/],
])("exits with %i for `polyadic %s`, with a message, no stack trace and no output", async (expected, call, message) => {
  const cwd = folderWith({ "data.csv": GROUPS_CSV, "broken.json": '{"incidences":\n[}' });
  const { status, stdout, stderr } = await polyadic(call.split(" ").filter(Boolean), { cwd });
  expect({ status, stdout }).toEqual({ status: expected, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(cwd).sort()).toEqual(["broken.json", "data.csv"]);
});
