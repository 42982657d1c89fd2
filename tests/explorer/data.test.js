import { expect, test } from "vitest";
import { NEUTRAL, colouringOf } from "../../src/explorer/data/colouring.ts";
import { Dataset } from "../../src/explorer/data/dataset.ts";
import { findField, formatValue } from "../../src/explorer/data/fields.ts";
import { applyFilters } from "../../src/explorer/data/filters.ts";
import { search } from "../../src/explorer/data/search.ts";
import { reportOn } from "../../src/explorer/editing/refine.ts";
import { HypergraphBuilder } from "../../src/hypergraph/builder.ts";
import { rivers } from "../support/rivers.js";

const data = new Dataset({ hypergraph: rivers() });
function withVertices(...fields) {
  const builder = new HypergraphBuilder();
  fields.forEach((each, id) => builder.add("vertex", id, each));
  return new Dataset({ hypergraph: builder.build() });
}
const kept = (filters, within = [], of = data) =>
  Object.entries(applyFilters(of, { filters, within })).map(([side, list]) =>
    list.map((k) => of.items(side)[k].id).join(" "),
  );

test("search ranks a whole name over the start of a word, a part of one and an attribute", () => {
  const names = withVertices(
    { attrs: { near: "Ode" } },
    { label: "Node" },
    { label: "An Odeon" },
    { label: "ÓDE" },
    { label: "Łódź" },
  );
  expect(search(names, " ode").map(({ index }) => index)).toEqual([3, 2, 1, 0]);
  expect(search(names, "lodz")).toEqual([{ side: "vertex", index: 4 }]);
  expect(search(names, " ")).toEqual([]);
});

test("a filter on one side keeps what is incident on the other", () => {
  expect(kept({ cardinality: ["1"] })).toEqual(["france poland", "vistula loire"]);
  expect(kept({ degree: ["4.."], "hyperedge.mouth": ["Atlantic", "Danube"] })).toEqual(["france", "loire"]);
  expect(kept({ "hyperedge-degree": ["..1"] })[1]).toBe("tisza vistula");
  expect(kept({}, ["elbe", "danube"])[0]).toBe("germany");
});

test("filters that name nothing are no filter", () => {
  expect(applyFilters(data, { filters: { "vertex.height": ["1"], degree: [] }, within: ["nile"] })).toBeNull();
});

test("dates are ordered and filtered as dates, and a missing value passes no filter", () => {
  const dated = withVertices(...["1861-12-02", "1861-11-21", null].map((on) => ({ attrs: { on } })));
  const field = findField(dated, "vertex.on");
  expect(formatValue(field, field.values()[0])).toBe("1861-12-02");
  expect(kept({ "vertex.on": ["..1861-11-30"] }, [], dated)[0]).toBe("1");
});

test("an attribute named like a member of every object is read from the data alone", () => {
  const odd = withVertices({ attrs: { constructor: "x" } }, {});
  expect(findField(odd, "vertex.constructor").values()).toEqual(["x", null]);
});

test("categories beyond the palette share grey, and the legend says so", () => {
  const many = withVertices(...[..."abcdefghijkl"].map((letter) => ({ attrs: { letter } })));
  const { colours, legend } = colouringOf(many, { colour: "vertex.letter", dark: false, titleOf: () => "" });
  expect(new Set(colours.vertex).size).toBe(11);
  expect(legend.swatches.at(-1)).toEqual({ label: "other or none", colour: NEUTRAL });
});

test("a refinement that adds overlap says so", () => {
  const quality = (overlapPairs, regularity) => ({ overlapPairs, overlapArea: overlapPairs, regularity });
  expect(reportOn("dual", { improved: true, before: quality(1, 0.5), after: quality(2, 0.9) })).toMatch(
    /1 → 2.*Overlap rose/,
  );
  expect(reportOn("dual", { improved: true, before: quality(2, 0.5), after: quality(1, 0.9) })).not.toMatch(/rose/);
});
