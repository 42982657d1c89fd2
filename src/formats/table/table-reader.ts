import type { Reading } from "../reading.ts";
import type { Source } from "../source.ts";
import type { Row } from "./grid.ts";
import { findTable } from "./header.ts";
import { readLists, readSets } from "./lists.ts";
import { readMatrix } from "./matrix.ts";
import { readMemberships } from "./memberships.ts";
import { readContacts, readPairs } from "./pairs.ts";
import { detectShape, findMemberColumn } from "./plan.ts";
import { readRecords } from "./records.ts";
import { applyRowSteps, leadingRowSteps } from "./row-steps.ts";
import { columnLabel, columnsOf } from "./table.ts";

const BY_MEMBER_COLUMN = { records: readRecords, memberships: readMemberships };
const BY_POSITION = { lists: readLists, sets: readSets, matrix: readMatrix, pairs: readPairs, contacts: readContacts };

/** The hypergraph in the rows of a text file or a worksheet. */
export function readTable(grid: Row[], source: Source): Reading {
  const table = findTable(grid, source);
  source.columns = columnsOf(table).map((column) => columnLabel(table, column));
  const shape = (source.detected.shape = detectShape(table, source));
  const common = { columns: source.columns, stepsDone: leadingRowSteps(source.options.steps).length };
  if (shape !== "records" && shape !== "memberships")
    return { ...BY_POSITION[shape](applyRowSteps(table, undefined, source), source), ...common };

  const member = findMemberColumn(table, source);
  source.detected.memberColumn = columnLabel(table, member);
  return { ...BY_MEMBER_COLUMN[shape](applyRowSteps(table, member, source), member, source), ...common };
}
