import { describe, expect, it } from "vitest";
import { groupsOf, noticesOf, read, refusal } from "./support.js";

const NAME = "Zoë’s Š";
const TABLES = {
  memberships: `group,member\nG1,${NAME}\nG1,007\nG2,007\nG2,NA\n`,
  lists: `G1,${NAME},007,B\nG2,007,NA\n`,
  records: `name,members\nG1,${NAME}|007\nG2,007|NA\n`,
  matrix: `person,G1,G2\n${NAME},1,0\n007,1,1\nNA,0,1\n`,
  pairs: `source,target\n${NAME},007\n007,NA\n`,
  contacts: `t,i,j\n20,${NAME},007\n40,007,NA\n`,
};
const OTHERS = {
  hif: `{"incidences": [\n{"edge": "G1", "node": "${NAME}"}]}\n`,
  json: `{"G1": ["${NAME}",\n"007"]}\n`,
  er: `Nary Relationship Data 2D\nComma Delimiter\n1,1\n0,${NAME},1.5,2\n0,G1,1,0\n`,
  graphml: `<?xml version="1.0" encoding="UTF-8"?>\n<graphml><graph>\n<node id="${NAME}"/></graph></graphml>\n`,
  bibtex: `@article{G1,\nauthor = {${NAME}}}\n`,
  ris: `TY  - JOUR\nAU  - ${NAME}\nER  - \n`,
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const ENCODINGS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "UTF-32": (text) => new Uint8Array(Uint32Array.from(`\ufeff${text}`, (letter) => letter.codePointAt(0)).buffer),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("’", "\x92").replaceAll("Š", "\x8a"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n\n")}`,
  "no last line end": (text) => text.trimEnd(),
};

const LAYOUTS = {
  semicolons: (text) => text.replaceAll(",", ";"),
  tabs: (text) => text.replaceAll(",", "\t"),
  "Excel's sep= line": (text) => `sep=;\n${text.replaceAll(",", ";")}`,
  "stray spaces": (text) => text.replaceAll(",", " ,\u00a0").replaceAll("\n", " \n "),
  "spaces around quotes": (text) => text.replace(/[^,\n]+/g, ' "$&" '),
  "empty rows and columns": (text) => text.replace(/^.+$/gm, ",$&,,\n,,,"),
  "a title": (text) => `Groups of 2020\n\n${text}`,
  "a padded title": (text) => `"Groups, 2020",,\n,,\n${text}`,
  comments: (text) => `# Exported on Monday, by hand\n${text}# The end\n`,
  "decomposed accents": (text) => text.normalize("NFD"),
  "upper-case headers": (text) => text.replace(/^[a-z].*/, (header) => header.toUpperCase()),
  "Excel's protected zeros": (text) => text.replace(/(^|,)007(?=,|$)/gm, '$1="007"'),
};

describe.each(Object.entries({ ...TABLES, ...OTHERS }))("%s gives the same result with", (kind, text) => {
  it.each(Object.entries({ ...ENCODINGS, ...(kind in TABLES && LAYOUTS) }))("%s", async (_, change) => {
    const [clean, changed] = [await read(text), await read(change(text))];
    expect(clean.hypergraph.vertices[0].label).toBe(NAME);
    expect(changed.detected.shape ?? changed.format).toBe(kind);
    expect(changed.hypergraph).toEqual(clean.hypergraph);
  });
});

describe("what lies above the header", () => {
  it.each(["Exported:,2020-01-01,\n", "Details,,Values\n"])("%j is skipped, with a notice", async (above) => {
    const result = await read(`${above}title,authors,year\nOne,A;B,2020\n`);
    expect(groupsOf(result)).toEqual({ One: ["A", "B"] });
    expect(noticesOf(result)).toContain("Skipped 1 line");
  });

  it("is data when the user says so", async () => {
    expect(groupsOf(await read("G0\nG1,A,B\nG2,B", { headerRow: 0 }))).toEqual({ G0: [], G1: ["A", "B"], G2: ["B"] });
  });
});

describe("an encoding that the file does not mark", () => {
  const cyrillic = Buffer.from("G1,A,\xc4\xe0\nG2,A", "latin1");

  it("is announced with a sample, and can be overridden", async () => {
    expect(noticesOf(await read(cyrillic))).toMatch(/Windows-1252 \(line 1 has "Äà"\).*--encoding/);
    expect(groupsOf(await read(cyrillic, { encoding: "windows-1251" })).G1).toEqual(["A", "Да"]);
    expect(await refusal(cyrillic, { encoding: "klingon" })).toContain("not a known encoding");
  });

  it("is not guessed for UTF-8 with one bad byte", async () => {
    const damaged = Buffer.concat([Buffer.from("G1,é,è,à\nG2,"), Buffer.from([0xff])]);
    expect(await refusal(damaged)).toMatch(/line 2: a byte here is not valid UTF-8/);
  });
});
