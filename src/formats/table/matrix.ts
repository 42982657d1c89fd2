import { HypergraphBuilder } from "../../hypergraph/builder.ts";
import { dual } from "../../hypergraph/hypergraph.ts";
import { refuseTooManyIncidences } from "../reading.ts";
import type { Reading } from "../reading.ts";
import type { Source } from "../source.ts";
import { UniqueIds } from "../unique-ids.ts";
import { listed, quoted } from "../wording.ts";
import { columnOf, widthOf } from "./grid.ts";
import { looksLikeMatrix } from "./header.ts";
import type { SteppedTable } from "./row-steps.ts";
import { markIn, numberIn } from "./values.ts";
import { isHyperedgeHeader, isMemberHeader } from "./vocabulary.ts";

/** An incidence matrix, with or without names. A number other than 0 or 1 is the membership's weight. */
export function readMatrix(table: SteppedTable, source: Source): Reading {
  const { rows, whole } = table;
  const width = widthOf(whole.rows);
  const firstColumn =
    looksLikeMatrix(whole.rows, 0) && table.headers[0] !== "" && !isMemberHeader(table.headers[0] ?? "") ? 0 : 1;
  // R leaves out the corner cell.
  const lacksCorner =
    firstColumn === 1 && table.headers.length === width - 1 && whole.rows.every(({ cells }) => cells.length === width);
  const headers = lacksCorner ? ["", ...table.headers] : table.headers;
  const long = headers.length ? rows.find(({ cells }) => cells.length > headers.length) : undefined;
  if (long) source.fail(`this row has ${long.cells.length} cells and the header has ${headers.length}.`, long.line);

  const corner = firstColumn ? (headers[0] ?? "") : "";
  const matrixRows = source.options.matrixRows ?? (isHyperedgeHeader(corner) ? "hyperedges" : "vertices");
  if (!source.options.matrixRows && !isHyperedgeHeader(corner) && !isMemberHeader(corner))
    source.notice("The matrix's rows were taken as vertices. If they are the groups, use --matrix-rows hyperedges.");
  source.detected.matrixRows = matrixRows;
  const [cleanRow, cleanColumn] = matrixRows === "vertices" ? [table.cleanName, String] : [String, table.cleanName];

  const builder = new HypergraphBuilder();
  const [rowIds, columnIds] = [new UniqueIds(columnOf(rows, 0)), new UniqueIds(headers)];
  const columns = Array.from({ length: (headers.length || width) - firstColumn }, (_, at) => {
    const name = cleanColumn(headers[at + firstColumn] ?? "");
    const id = name ? columnIds.claim(name) : columnIds.invent(`column-${at + 1}`);
    builder.add("hyperedge", id, { label: name || undefined });
    return id;
  });
  let incidences = 0;
  rows.forEach(({ cells, line }, index) => {
    const name = firstColumn ? cleanRow(cells[0]) : "";
    const id = name ? rowIds.claim(name) : rowIds.invent(`row-${index + 1}`);
    builder.add("vertex", id, { label: name || undefined });
    cells.slice(firstColumn).forEach((cell, at) => {
      const value = markIn(cell) ?? numberIn(cell);
      if (value === undefined)
        source.fail(`${quoted(cell)}, under ${quoted(columns[at])}, is not 0, 1 or a weight.`, line);
      if (!value) return;
      builder.join(columns[at], id, value === true ? undefined : { weight: value });
      refuseTooManyIncidences(source, ++incidences);
    });
  });

  const repeated = [...rowIds.repeated, ...columnIds.repeated];
  if (repeated.length)
    source.notice(`Rows or columns that share a name were kept apart: ${listed(repeated.map(quoted), 3)}.`);
  return {
    hypergraph: matrixRows === "vertices" ? builder.build() : dual(builder.build()),
    how: `an incidence matrix whose rows are ${matrixRows}`,
  };
}
