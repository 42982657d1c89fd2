import type { Json } from "../../hypergraph/hypergraph.ts";

/** No leading zero and at most 15 digits before the point, so that codes and long ids stay text. */
const PLAIN_NUMBER = /^[-+]?(0|[1-9]\d{0,14})(\.\d+)?(e[-+]?\d{1,2})?$/i;
/** "1,5" can only be a decimal. "1,500" could also be a thousand and a half, and stays text. */
const DECIMAL_COMMA = /^-?(0,\d+|[1-9]\d{0,14},(\d{1,2}|\d{4,}))$/;

export function numberIn(cell: string): number | undefined {
  const text = cell.replace("\u2212", "-");
  if (PLAIN_NUMBER.test(text)) return Number(text);
  return DECIMAL_COMMA.test(text) ? Number(text.replace(",", ".")) : undefined;
}

export const isNumeric = (cell: string): boolean => numberIn(cell) !== undefined;

/** A column's cells become numbers only if all of them are, so that one column has one type. */
export const converterFor = (cells: readonly string[]): ((cell: string) => Json) =>
  cells.every((cell) => !cell || isNumeric(cell)) ? (cell) => numberIn(cell) ?? cell : (cell) => cell;

/** What a cell of an incidence matrix says, if it is one of the usual marks. */
export function markIn(cell: string): boolean | undefined {
  if (/^(1([.,]0+)?|x|true|yes|✓)$/i.test(cell)) return true;
  return /^(0([.,]0+)?|false|no|-|)$/i.test(cell) ? false : undefined;
}
