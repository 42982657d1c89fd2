import type { Attributes, Json } from "../../hypergraph/hypergraph.ts";
import type { Source } from "../source.ts";
import { UniqueIds } from "../unique-ids.ts";
import { quoted } from "../wording.ts";
import { columnOf } from "./grid.ts";
import type { Row } from "./grid.ts";
import type { Table } from "./header.ts";
import { chosenColumn } from "./plan.ts";
import type { SteppedTable } from "./row-steps.ts";
import { converterFor, isNumeric, numberIn } from "./values.ts";
import { ID_HEADERS, findHeader, isWeightHeader } from "./vocabulary.ts";

/** A row longer than the header has nearly always been shifted by an unquoted delimiter. */
export function refuseLongRows({ headers, rows }: Table, source: Source): void {
  const long = headers.length ? rows.filter(({ cells }) => cells.length > headers.length) : [];
  // When most rows are longer, it is the header that lacks a name for the last column.
  if (
    long.length &&
    (long.length <= rows.length / 2 || long.some(({ cells }) => cells.length !== long[0].cells.length))
  )
    source.fail(
      `this row has ${long[0].cells.length} cells and the header has ${headers.length}. ` +
        "Put quotation marks around a value that holds the delimiter, or use --shape lists.",
      long[0].line,
    );
}

/** Makes the given columns of a row into attributes. An empty cell makes none. */
export function attributeReader(table: SteppedTable, columns: readonly number[]): (row: Row) => Attributes {
  const names = new UniqueIds(table.headers);
  const readers = columns.map((column) => {
    const [header, separator] = [table.headers[column], table.splits.get(column)];
    const partsOf = (cell: string): string[] =>
      cell
        .split(separator ?? "\0")
        .map((part) => part.trim())
        .filter(Boolean);
    const isId = ID_HEADERS.some((test) => test(header ?? ""));
    const convert = isId ? String : converterFor(columnOf(table.rows, column).flatMap(partsOf));
    const read = (cell: string): Json => (separator ? partsOf(cell).map((part) => convert(part)) : convert(cell));
    return { column, name: header ? names.claim(header) : names.invent(`column ${column + 1}`), read };
  });
  return ({ cells }) =>
    Object.fromEntries(
      readers.filter(({ column }) => cells[column]).map(({ column, name, read }) => [name, read(cells[column])]),
    );
}

export function findWeightColumn({ whole }: SteppedTable, source: Source): number | undefined {
  const chosen = chosenColumn(whole, "weightColumn", source);
  const column = chosen ?? findHeader(whole.headers, [isWeightHeader]);
  if (chosen !== undefined || column === undefined) return column;
  const odd = whole.rows.find(({ cells }) => cells[column] && !isNumeric(cells[column]));
  if (!odd) return column;
  source.notice(
    `Column ${whole.headers[column]} was kept as text, not as weights, since ${quoted(odd.cells[column])} on line ${odd.line} is not a plain number.`,
  );
  return undefined;
}

export function weightIn({ cells, line }: Row, column: number | undefined, source: Source): number | undefined {
  if (column === undefined || !cells[column]) return undefined;
  return (
    numberIn(cells[column]) ??
    source.fail(`the weight ${quoted(cells[column])} is not a plain number, such as 1234.5.`, {
      line,
      option: "weightColumn",
    })
  );
}
