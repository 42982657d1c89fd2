import type { Hypergraph, Item } from "../hypergraph/hypergraph.ts";
import { LITERAL_UNDERSCORES } from "./er-reader.ts";
import type { LayoutToWrite } from "./hif-writer.ts";
import { shownIn } from "./shown.ts";

export type ErDialect = "comma" | "space";

function labelField({ id, label }: Item, dialect: ErDialect): string {
  const text = (label.trim() || String(id)).replace(/[\s\0]/g, " ").trim() || "_";
  // The format has no quoting. A space after a comma keeps a label's last number from passing for the member count.
  return dialect === "space" ? text.replaceAll(" ", "_") : text.replace(/,(?=\d+ ?(,|$))/g, ", ");
}

const channelsOf = ({ attrs: { color } }: Item): number[] | undefined =>
  typeof color === "string" && /^#[0-9a-f]{6}$/i.test(color)
    ? [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16))
    : undefined;

/** HGPolyVis's format. It holds labels, members, positions and colours; ids become positions in the file. */
export function writeEr(primal: Hypergraph, layout?: LayoutToWrite, { dialect = "comma" as ErDialect } = {}): string {
  const { hypergraph, points, angles } = shownIn(primal, layout);
  const { vertices, hyperedges, members } = hypergraph;
  const commas = dialect === "comma";
  const colours = commas && hyperedges.length > 0 && hyperedges.every(channelsOf);
  const underscores = commas && [...vertices, ...hyperedges].some((item) => labelField(item, dialect).includes("_"));

  const header = [
    ...(commas ? ["Nary Relationship Data 2D", "Comma Delimiter"] : ["Nary Relationship Data"]),
    ...(colours ? ["Relationship Colors Saved"] : []),
    ...(underscores ? [LITERAL_UNDERSCORES] : []),
  ];
  const vertexLines = vertices.map((item, vertex) => [
    vertex,
    labelField(item, dialect),
    ...(points?.[vertex] ?? [0, 0]),
    ...(commas ? [] : [0]),
  ]);
  const hyperedgeLines = hyperedges.map((item, hyperedge) => {
    const angle = members[hyperedge].length === 1 ? angles?.[hyperedge] : undefined;
    return [
      hyperedge,
      ...(colours ? channelsOf(item)! : []),
      labelField(item, dialect),
      members[hyperedge].length,
      ...members[hyperedge],
      ...(Number.isFinite(angle) ? [angle!.toFixed(6)] : []),
    ];
  });
  const lines = [[vertices.length, hyperedges.length], ...vertexLines, ...hyperedgeLines];
  return `${[...header, ...lines.map((fields) => fields.join(commas ? "," : " "))].join("\n")}\n`;
}
