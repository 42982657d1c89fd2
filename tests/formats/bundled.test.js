import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { countsOf, groupsOf, readPath } from "./support.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const study = (slug) => readPath(pathOf(`../../content/cases/${slug}/data.hif.json`));

describe("the awkward files", () => {
  const expected = JSON.parse(readFileSync(pathOf("../support/awkward/expected.json")));
  it.each(Object.entries(expected))("%s has its known size", async (name, { vertices, hyperedges, incidences }) => {
    expect(countsOf(await readPath(pathOf(`../support/awkward/${name}`)))).toEqual([vertices, hyperedges, incidences]);
  });
});

describe("the bundled data", () => {
  it.each([
    ["trade-blocs", 188, 37, 334],
    ["density-functionals", 520, 411, 1153],
    ["hagelloch-measles", 188, 118, 434],
  ])("%s has the size that its record states, and ids fit for addresses", async (slug, ...counts) => {
    const result = await study(slug);
    expect([countsOf(result), result.notices]).toEqual([counts, []]);
    const { vertices, hyperedges } = result.hypergraph;
    expect([...vertices, ...hyperedges].filter(({ id }) => !/^[a-z0-9-]+$/.test(id))).toEqual([]);
  });

  it("a bloc has its full members only", async () => {
    const { mercosur, asean } = groupsOf(await study("trade-blocs"));
    expect(mercosur).toEqual(["argentina", "brazil", "paraguay", "uruguay", "venezuela"]);
    expect(asean).toHaveLength(10);
  });

  it("each child lives in exactly one of 56 houses", async () => {
    const houses = Object.entries(groupsOf(await study("hagelloch-measles"))).filter(([id]) => id.startsWith("house-"));
    const residents = houses.flatMap(([, children]) => children);
    expect([houses.length, residents.length, new Set(residents).size]).toEqual([56, 188, 188]);
  });
});
