import { startsWithBytes } from "./decode.ts";
import type { Format } from "./options.ts";
import type { Source } from "./source.ts";

const UNREADABLE: [signature: number[], advice: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "this is an old (.xls) or password-protected workbook. Save it as plain .xlsx or CSV."],
  [[0x1f, 0x8b], "this is a gzip archive. Unpack it and give the file inside."],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "this is a PDF, which holds no table that can be read."],
];

const BY_EXTENSION = new Map<string, Format>([
  ["json", "json"],
  ["hif", "hif"],
  ["er", "er"],
  ["graphml", "graphml"],
  ["bib", "bibtex"],
  ["ris", "ris"],
  ["csv", "csv"],
  ["tsv", "csv"],
]);

export function isWorkbook(bytes: Uint8Array, source: Source): boolean {
  for (const [signature, advice] of UNREADABLE) if (startsWithBytes(bytes, signature)) source.fail(advice);
  return startsWithBytes(bytes, [0x50, 0x4b, 3, 4]);
}

/** Content decides. The name only settles what the content leaves open, so that a damaged file gets its own errors. */
export function detectTextFormat(text: string, fileName: string): Format {
  const start = text.trimStart().slice(0, 20_000);
  const named = BY_EXTENSION.get(fileName.slice(fileName.lastIndexOf(".") + 1).toLowerCase());
  if (/^nary relationship data/i.test(start)) return "er";
  if (/^(\{\s*["}]|\[\s*[[{\]])/.test(start)) return "json";
  if (/^<(\?xml|!--|!doctype|html|(\w+:)?graphml)/i.test(start)) return "graphml";
  if (/^[ \t]*TY {1,2}- /m.test(start)) return "ris";
  if (/^[ \t]*@[a-z]+[ \t]*[{(]/im.test(start) && (named !== "csv" || /^[@%]/.test(start))) return "bibtex";
  return named ?? "csv";
}
