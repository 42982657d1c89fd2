/** No leading zero and at most 15 digits before the point, so that codes and long ids stay text. */
const PLAIN_NUMBER = /^[-+]?(0|[1-9]\d{0,14})(\.\d+)?(e[-+]?\d{1,2})?$/i;
/** "1,5" can only be a decimal. "1,500" could be either a decimal or thousands, and stays text. */
const DECIMAL_COMMA = /^-?(0,\d+|[1-9]\d{0,14},(\d{1,2}|\d{4,}))$/;
/** Thousands are beyond doubt when they are marked by spaces or apostrophes, or a different mark follows them. */
const GROUPED = /^(-?[1-9]\d{0,2}(?:([ ',.])\d{3}){1,4})(?:(?!\2)[.,](\d+))?$/;

export function numberIn(cell: string): number | undefined {
  if (PLAIN_NUMBER.test(cell)) return Number(cell);
  if (cell.length > 40) return undefined;
  const text = cell.normalize("NFKC").replace("\u2212", "-");
  if (PLAIN_NUMBER.test(text) || DECIMAL_COMMA.test(text)) return Number(text.replace(",", "."));
  const [, whole, mark, decimals] = GROUPED.exec(text) ?? [];
  if (!whole || (!decimals && /[.,]/.test(mark))) return undefined;
  return Number(`${whole.replace(/[ ',.]/g, "")}.${decimals ?? 0}`);
}

export const isNumeric = (cell: string): boolean => numberIn(cell) !== undefined;

/** How programs write a missing number. Among text, these are text like any other. */
export const isMissingNumber = (cell: string): boolean => /^(|-|n\/?a|nan|null|none|#[a-z/0]+[!?]?)$/i.test(cell);

/** What a cell of an incidence matrix says, if it is one of the usual marks. */
export function markIn(cell: string): boolean | undefined {
  if (/^(1|x|true|yes|✓)$/i.test(cell)) return true;
  if (/^(0|false|no|-|)$/i.test(cell)) return false;
  const number = /\d|[０-９]/.test(cell) ? numberIn(cell) : undefined;
  return number === 0 || number === 1 ? number === 1 : undefined;
}

export const splitList = (cell: string, separator: string): string[] =>
  cell
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
