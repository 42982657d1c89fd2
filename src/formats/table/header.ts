import type { ColumnName, ReadOptions } from "../options.ts";
import type { Source } from "../source.ts";
import { counted, listed, onLines, quoted } from "../wording.ts";
import { columnOf, commonest, shareOf, tally, widthOf } from "./grid.ts";
import type { Row } from "./grid.ts";
import { isNumeric, markIn } from "./values.ts";
import {
  isHyperedgeHeader,
  isListHeader,
  isMemberHeader,
  isNumberedMember,
  pairPosition,
  wordsOf,
} from "./vocabulary.ts";

export interface Table {
  /** Empty when the table has no header. */
  headers: string[];
  rows: Row[];
}

/** How far down a header is looked for. */
const SEARCH_ROWS = 20;
const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
const sameCells = (a: Row, b: Row): boolean =>
  a.cells.length === b.cells.length && a.cells.every((cell, at) => cell.toLowerCase() === b.cells[at].toLowerCase());

function columnsInOptions({
  hyperedgeColumn,
  memberColumn,
  labelColumn,
  weightColumn,
  steps = [],
}: ReadOptions): string[] {
  const inSteps = steps.map((step) => (Object.values(step)[0] as { column?: ColumnName }).column);
  return [hyperedgeColumn, memberColumn, labelColumn, weightColumn, ...inSteps].flatMap((name) =>
    typeof name === "string" && !/^\d+$/.test(name) ? wordsOf(name) : [],
  );
}

/** Whether a row has the words of a header. "author-1" above "author-2" is data, and so is a value that recurs. */
function readsAsHeader(row: Row, below: Row[], wanted: string[]): boolean {
  if (row.cells.some((cell) => cell && cell.length < 200 && wanted.includes(wordsOf(cell)))) return true;
  const values = below.flatMap((other) =>
    sameCells(row, other) ? [] : other.cells.filter((cell) => cell.length < 100),
  );
  const stem = (cell: string): string => cell.replace(/\d+/g, "0");
  const stems = new Set(values.map(stem));
  const cells = row.cells.map((cell) => (stems.has(stem(cell)) ? "" : cell));
  const isPairOfWords = row.cells.length === 2 && widthOf(below) === 2 && cells.every(Boolean);
  return (
    cells.some((cell) => isMemberHeader(cell) || isNumberedMember(cell) || isListHeader(cell)) ||
    pairPosition(cells) >= 0 ||
    (isPairOfWords && cells.some(isHyperedgeHeader))
  );
}

export const looksLikeMatrix = (rows: readonly Row[], firstColumn = 1): boolean =>
  rows.every(({ cells }) => cells.every((cell, at) => at < firstColumn || markIn(cell) !== undefined)) &&
  rows.some(({ cells }) => cells.slice(firstColumn).some(markIn));

export const holdsLists = (cells: readonly string[]): boolean =>
  shareOf(cells.filter(Boolean), (cell) => /[;|]/.test(cell)) >= 0.3;

/** Whether the first row is a header in words that are not known, judged by how it differs from the rest. */
function standsApart(first: Row, body: Row[], { shape }: ReadOptions): boolean {
  if (!body.length || shape === "lists" || shape === "sets") return false;
  if (shape === "matrix" || looksLikeMatrix(body)) return !looksLikeMatrix([first]) || !first.cells[0];
  if (widthOf(body) > first.cells.length) return false;
  const columns = first.cells.map((_, column) => columnOf(body, column));
  const counts = tally(body.flatMap(filled));
  if (first.cells.some((cell) => counts.has(cell) || isNumeric(cell) || /[;|]/.test(cell))) return false;
  if (
    columns.some(
      (cells) => holdsLists(cells) || (cells.some(Boolean) && cells.every((cell) => !cell || isNumeric(cell))),
    )
  )
    return true;
  if (shape === "records") return true;
  // "E1" above "E2" is data. Otherwise a row that shares nothing, above rows that nearly all do, is a header.
  const stem = (cell: string): string => cell.replace(/\d+/g, "0");
  const isOneOfASeries = first.cells.some((cell, at) => columns[at].some((other) => stem(other) === stem(cell)));
  const isRectangular = shareOf(body, ({ cells }) => cells.length === first.cells.length) > 0.8;
  const connected = shareOf(body, (row) => filled(row).some((cell) => (counts.get(cell) ?? 0) > 1));
  return !isOneOfASeries && isRectangular && connected > 0.8;
}

/** The index of the table's first row, and whether that row is a header. */
function locate(rows: Row[], source: Source): [start: number, hasHeader: boolean] {
  const { headerRow } = source.options;
  if (headerRow === 0) return [0, false];
  if (headerRow !== undefined) {
    const start = rows.findIndex(({ line }) => line === headerRow);
    if (start < 0)
      source.fail(`--header-row is ${headerRow}, but no row starts on that line.`, { option: "headerRow" });
    return [start, true];
  }
  const usual = commonest(rows.slice(0, 200).map((row) => filled(row).length));
  const isComment = ({ cells }: Row): boolean =>
    /^[#%]+( |$)/.test(cells[0]) && (cells[0].length > 1 || source.detected.delimiter === "space");
  const isWordy = ({ cells }: Row): boolean =>
    source.detected.delimiter === "space" &&
    cells.length !== usual &&
    rows.slice(3).every((row) => row.cells.length === usual) &&
    rows.length > 5;
  const isTitle = (row: Row): boolean =>
    isComment(row) || isWordy(row) || (filled(row).length === 1 && !!row.cells[0] && widthOf(rows.slice(0, 200)) > 1);

  const start = Math.max(
    0,
    rows.findIndex((row) => !isTitle(row)),
  );
  const wanted = columnsInOptions(source.options);
  for (let at = start; at < Math.min(rows.length, start + SEARCH_ROWS); at++) {
    const below = rows.slice(at + 1, at + 50);
    // Further down, only a row as wide as the table, and unlike those above it, can be the header.
    const fits =
      at === start ||
      (rows[at].cells.length >= widthOf(below) &&
        (rows[at].cells.length > widthOf(rows.slice(start, at)) || rows[at].cells.some(isHyperedgeHeader)));
    if (fits && !isTitle(rows[at]) && readsAsHeader(rows[at], below, wanted)) return [at, true];
  }
  const hasHeader = standsApart(rows[start], rows.slice(start + 1), source.options);
  if (hasHeader && !looksLikeMatrix(rows.slice(start + 1)))
    source.notice(`Line ${rows[start].line} was taken as the header. If it is data, use --header-row 0.`);
  return [start, hasHeader];
}

/** Spreadsheets often leave the first columns empty. */
function withoutMargin(rows: Row[]): Row[] {
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return margin ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : rows;
}

/** Separates a table from the title above it, and its header from its rows. */
export function findTable(grid: Row[], source: Source): Table {
  if (!grid.length) source.fail("the table has no rows.");
  const all = withoutMargin(grid);
  const [start, hasHeader] = locate(all, source);
  if (start > 0)
    source.notice(
      `Skipped ${counted(start, "line")} above the table, starting ${quoted(filled(all[0]).join(" "))}. To keep them, set --header-row.`,
    );
  const header = all[start];
  source.detected.headerRow = hasHeader ? header.line : 0;
  if (!hasHeader) return { headers: [], rows: all.slice(start) };

  const body = all.slice(start + 1);
  const repeats = body.filter((row) => sameCells(row, header)).map(({ line }) => line);
  if (repeats.length) source.notice(`The header is repeated on ${onLines(repeats)}, and was skipped there.`);
  return {
    headers: header.cells.map((cell) => cell.replace(/\s+/g, " ")),
    rows: body.filter((row) => !sameCells(row, header)),
  };
}

export const columnLabel = ({ headers }: Table, column: number): string => headers[column] || String(column + 1);

/** The column that a user means, by its header in any case or by its position. */
export function findColumn(table: Table, name: ColumnName, source: Source, option: keyof ReadOptions): number {
  const { headers, rows } = table;
  const spellings = [(text: string) => text, (text: string) => text.trim().toLowerCase(), wordsOf];
  for (const spell of typeof name === "string" ? spellings : []) {
    const matches = headers.flatMap((header, at) =>
      spell(header) && spell(header) === spell(name as string) ? at : [],
    );
    if (matches.length === 1) return matches[0];
    if (matches.length)
      source.fail(
        `columns ${listed(matches.map((at) => at + 1))} are all called ${quoted(name)}. Give the position instead.`,
        { option },
      );
  }
  const position = Number(name);
  if (Number.isInteger(position) && position >= 1 && position <= Math.max(headers.length, widthOf(rows)))
    return position - 1;
  const known = headers.length
    ? `The columns are ${listed(headers.map(quoted), 40)}.`
    : "No header was found: give a position, or the header's line with --header-row.";
  return source.fail(`there is no column ${quoted(name)}. ${known}`, { option, choices: headers });
}
