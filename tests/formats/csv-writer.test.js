import { describe, expect, it } from "vitest";
import { writeCsv } from "../../src/formats/csv-writer.ts";

describe("writeCsv", () => {
  it("quotes only what needs it, and leaves numbers as numbers", () => {
    expect(
      writeCsv([
        ["a", 'b "c"', "d,e", "f\ng", " h"],
        [-1.5, true, null, undefined, "007"],
      ]),
    ).toBe('a,"b ""c""","d,e","f\ng"," h"\r\n-1.5,true,,,007\r\n');
  });

  it.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t1", "\r=1", "  =1", "＝1"])("keeps %j from being a formula", (label) => {
    expect(writeCsv([[label]])).toBe(`"'${label}"\r\n`);
  });

  it("also where a spreadsheet splits on semicolons", () => {
    expect(writeCsv([["a", "b;=1+1"]])).toBe(`a,"b;'=1+1"\r\n`);
  });
});
