import type { Hypergraph } from "../hypergraph/hypergraph.ts";
import { keysOf } from "../hypergraph/keys.ts";

export type CsvValue = string | number | boolean | null | undefined;

/** What spreadsheets take for the start of a formula, also after spaces and in full-width forms. */
const FORMULA = /^([\t\r\n]|\s*[=+\-@＝＋－＠])/;

function cellText(value: CsvValue): string {
  if (typeof value !== "string") return String(value ?? "");
  // Where Excel expects semicolons it splits even inside quotes, unless the cell is the first of its row.
  const text = (FORMULA.test(value) ? `'${value}` : value).replace(/([;\t])(?=[ "]*[=+\-@])/g, "$1'");
  return /[",;\t\r\n]|^\s|\s$/.test(text) || text !== value ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * RFC 4180 text. Text that a spreadsheet would run as a formula gets an apostrophe in front; numbers are left alone.
 * With `byteOrderMark`, Excel reads the file as UTF-8.
 */
export function writeCsv(rows: readonly (readonly CsvValue[])[], { byteOrderMark = false } = {}): string {
  return (byteOrderMark ? "\ufeff" : "") + rows.map((row) => `${row.map(cellText).join(",")}\r\n`).join("");
}

/** One membership a row. An empty hyperedge or an isolated vertex has a row with the other cells empty. */
export function membershipRows({ vertices, hyperedges, members, memberships }: Hypergraph): CsvValue[][] {
  const [vertexKeys, hyperedgeKeys] = [keysOf(vertices), keysOf(hyperedges)];
  const row = (e = -1, v = -1): CsvValue[] => [
    hyperedgeKeys[e],
    vertexKeys[v],
    hyperedges[e]?.label,
    vertices[v]?.label,
  ];
  return [
    ["hyperedge", "vertex", "hyperedge label", "vertex label"],
    ...members.flatMap((list, e) => (list.length ? list.map((v) => row(e, v)) : [row(e)])),
    ...memberships.flatMap((list, v) => (list.length ? [] : [row(-1, v)])),
  ];
}
