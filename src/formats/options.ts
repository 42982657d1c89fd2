export const FORMATS = ["hif", "json", "er", "graphml", "csv", "tsv", "xlsx", "bibtex", "ris"] as const;
export type Format = (typeof FORMATS)[number];

/**
 * How a table holds a hypergraph: one membership a row; `name,member,member,…`; the same with no name; one record a
 * row with its members listed in one column; a 0/1 incidence matrix; a log of `t i j` contacts; or pairs whose
 * cliques are the groups.
 */
export const SHAPES = ["memberships", "lists", "sets", "records", "matrix", "contacts", "pairs"] as const;
export type Shape = (typeof SHAPES)[number];

export const MATRIX_ROWS = ["vertices", "hyperedges"] as const;

/** A column's header, or its position counted from 1. */
export type ColumnName = string | number;

/** Tests on one column, all of which must hold. Text is compared without regard to case or outer spaces. */
export interface Condition {
  column: ColumnName;
  /** One value, or any of several. */
  equals?: string | number | boolean | (string | number | boolean)[];
  startsWith?: string;
  contains?: string;
  /** A regular expression. */
  matches?: string;
  atLeast?: number;
  atMost?: number;
}

/** One change to what was read. Steps apply in order. */
export type Step =
  | { keep: Condition }
  | { drop: Condition }
  | { split: { column: ColumnName; on: string } }
  /** Removes a regular expression's matches from a column, or without one from the members' names. */
  | { strip: { column?: ColumnName; pattern: string } }
  | { minCardinality: number }
  | { maxCardinality: number }
  | { largestComponent: true }
  | { transpose: true };

/** Plain JSON. Whatever is left out is detected from the file. */
export interface ReadOptions {
  format?: Format;
  encoding?: string;
  /** One character, or "tab" or "space". */
  delimiter?: string;
  /** Quotation marks are ordinary characters. */
  literalQuotes?: boolean;
  /** The line or spreadsheet row that holds the header, or 0 when there is none. */
  headerRow?: number;
  shape?: Shape;
  hyperedgeColumn?: ColumnName;
  memberColumn?: ColumnName;
  labelColumn?: ColumnName;
  weightColumn?: ColumnName;
  /** What separates the members listed in one cell. */
  separator?: string;
  matrixRows?: (typeof MATRIX_ROWS)[number];
  /** A worksheet's name, or its position counted from 1. */
  sheet?: string | number;
  /** A GraphML graph's id, or its position counted from 1. */
  graph?: string | number;
  /** Seconds. A pair counts when its contacts last longer than this in all. */
  contactThreshold?: number;
  /** The seconds that one line of a contact log stands for. */
  contactInterval?: number;
  steps?: Step[];
}
