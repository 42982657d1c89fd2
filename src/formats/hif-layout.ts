import { dual } from "../hypergraph/hypergraph.ts";
import type { Hypergraph, Id, Json } from "../hypergraph/hypergraph.ts";
import { HIF_RECORD_VERSION } from "./hif-attributes.ts";
import { JsonFault, isObject } from "./json.ts";
import type { PolyadicRecord, StoredLayout } from "./reading.ts";

export function readRecord(record: Json | undefined): PolyadicRecord | undefined {
  if (record === undefined) return undefined;
  const fault = (field: string, cause: string): JsonFault => new JsonFault(["metadata", "polyadic", field], cause);
  const { version, view, scale, details } = isObject(record) ? record : ({} as Record<string, undefined>);
  if (!Number.isInteger(version) || Number(version) < 1) throw fault("version", "must be a whole number from 1.");
  if (Number(version) > HIF_RECORD_VERSION)
    throw fault("version", `is ${version}, but this Polyadic reads up to ${HIF_RECORD_VERSION}. Update Polyadic.`);
  if (view !== undefined && view !== "primal" && view !== "dual") throw fault("view", 'must be "primal" or "dual".');
  if (scale !== undefined && !(Number.isInteger(scale) && Number(scale) >= 0))
    throw fault("scale", "must be a whole number.");
  if (details !== undefined && !isObject(details)) throw fault("details", "must be an object.");
  return record as unknown as PolyadicRecord;
}

function readView(
  { vertices, hyperedges, members }: Hypergraph,
  expected: boolean,
  warn: (text: string) => void,
): Pick<StoredLayout, "positions" | "boundaries" | "angles"> {
  const coordinates = vertices.flatMap(({ attrs }) => [attrs.x, attrs.y]);
  if (!vertices.length) return {};
  if (!coordinates.every(Number.isFinite)) {
    if (expected) warn("Some nodes have no numbers for x and y, so the stored layout was not read.");
    return {};
  }
  const indexOf = new Map(vertices.map(({ id }, index) => [id, index]));
  const boundaries = hyperedges.map(({ attrs: { boundary } }, hyperedge) => {
    const order = Array.isArray(boundary) ? boundary.map((id) => indexOf.get(id as Id) ?? -1) : [];
    const listed = new Set(order);
    if (order.length === members[hyperedge].length && members[hyperedge].every((v) => listed.has(v))) return order;
    if (expected) warn("Some boundaries do not list their edge's members. The order of the incidences stands in.");
    return [...members[hyperedge]];
  });
  return {
    positions: Float64Array.from(coordinates as number[]),
    boundaries,
    angles: Float64Array.from(hyperedges, ({ attrs }) => (typeof attrs.angle === "number" ? attrs.angle : NaN)),
  };
}

/** The drawings in a hypergraph whose attributes are still as the file has them. */
export function readStoredLayout(raw: Hypergraph, expected: boolean, warn: (text: string) => void): StoredLayout {
  const { positions, boundaries, angles } = readView(dual(raw), false, warn);
  return {
    ...readView(raw, expected, warn),
    ...(positions && { dualPositions: positions, dualBoundaries: boundaries, dualAngles: angles }),
  };
}
