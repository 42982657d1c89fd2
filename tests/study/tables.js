import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";

/** The rows of one of the tables that `polyadic results` writes. */
export const readTable = (folder, name) =>
  Papa.parse(readFileSync(join(folder, `${name}.csv`), "utf8"), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
