import type { Reading } from "../reading.ts";
import type { Source } from "../source.ts";
import { UniqueIds } from "../unique-ids.ts";
import { listed, quoted } from "../wording.ts";
import { columnOf } from "./grid.ts";
import { MemberCollector } from "./members.ts";
import type { SteppedTable } from "./row-steps.ts";

/** `name,member,member,…`, as HGPolyVis and Hypergraph-Vis have it. */
export function readLists({ rows, cleanName }: SteppedTable, source: Source): Reading {
  const collector = new MemberCollector(source);
  const ids = new UniqueIds(columnOf(rows, 0));
  rows.forEach((row, index) => {
    const [name, ...members] = row.cells;
    const id = name ? ids.claim(name) : ids.invent(`row-${index + 1}`);
    collector.builder.add("hyperedge", id, { label: name || undefined });
    collector.join(id, members.map(cleanName), row);
  });
  const hypergraph = collector.build();
  if (ids.repeated.length)
    source.notice(`Rows that share a name were kept apart: ${listed(ids.repeated.map(quoted), 3)}.`);
  if (source.options.shape !== "lists" && hypergraph.hyperedges.some(({ id }) => collector.builder.has("vertex", id)))
    source.notice(
      "Some first cells also occur as members. They were read as names; if rows have no names, use --shape sets.",
    );
  return { hypergraph, how: "a name and its members on each row" };
}

/** `member,member,…` with no name, as XGI and many benchmark collections have it. */
export function readSets({ rows, cleanName }: SteppedTable, source: Source): Reading {
  const collector = new MemberCollector(source);
  rows.forEach((row, index) => collector.join(`row-${index + 1}`, row.cells.map(cleanName), row));
  return { hypergraph: collector.build(), how: "the members of one hyperedge on each row" };
}
