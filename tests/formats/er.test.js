import { describe, expect, it } from "vitest";
import { writeEr } from "../../src/formats/er-writer.ts";
import { read, refusal } from "./support.js";

const COMMAS = `Nary Relationship Data 2D
Comma Delimiter
Relationship Colors Saved
## a comment

3,3
0,Author_A,0.5,1
1,B, Jr.,2,3
2,C,-4,5e-1
0,255,0,16,One, two, 3,3,2,1,0
1,0,0,0,Volume,2019,2,1,2
2,0,0,0,Alone,1,2,1.5
`;
const labels = (items) => items.map(({ label }) => label);

describe("the .er format", () => {
  it("with commas has labels that hold commas and numbers, colours and angles", async () => {
    const { hypergraph, positions, angles } = await read(COMMAS);
    expect(labels(hypergraph.vertices)).toEqual(["Author A", "B, Jr.", "C"]);
    expect(labels(hypergraph.hyperedges)).toEqual(["One, two, 3", "Volume,2019", "Alone"]);
    expect(hypergraph.members).toEqual([[2, 1, 0], [1, 2], [2]]);
    expect(hypergraph.hyperedges[0].attrs).toEqual({ color: "#ff0010" });
    expect([[...positions], [...angles]]).toEqual([
      [0.5, 1, 2, 3, -4, 0.5],
      [NaN, NaN, 1.5],
    ]);
  });

  it("with spaces has three coordinates", async () => {
    const text = "Nary Relationship Data\n2 1\n0 Author_A 1 2 0\n1 B 3 4 0\n0 Paper,_2 2 1 0\n";
    const result = await read(text);
    expect([labels(result.hypergraph.hyperedges), [...result.positions]]).toEqual([["Paper, 2"], [1, 2, 3, 4]]);
    expect(writeEr(result.hypergraph, result, { dialect: "space" })).toBe(text);
  });

  it("offers no positions when written without a layout", async () => {
    expect((await read(writeEr((await read(COMMAS)).hypergraph))).positions).toBeUndefined();
  });

  it.each([
    ["3,3\n", "3,4\n", /line 12: the header announces 3 vertices and 4 hyperedges/],
    ["3,3\n", "3,99999999999\n", /the header announces/],
    ["-4,5e-1", "-4,north", /line 9: expected a vertex/],
    ["2,C", "1,C", /line 9: vertex 1 is defined twice/],
    ["2019,2,1,2", "2019,2,1,8", /line 11: the member "8"/],
    ["3,3,2,1,0", "3,3,2,1", /line 10: expected a hyperedge's label, its number of members/],
  ])("refuses %j changed to %j", async (from, to, message) =>
    expect(await refusal(COMMAS.replace(from, to))).toMatch(message),
  );
});
