import { describe, expect, it } from "vitest";
import { writeGraphml } from "../../src/formats/graphml-writer.ts";
import { fromMemberLists } from "../../src/hypergraph/builder.ts";
import { groupsOf, noticesOf, read, refusal } from "./support.js";

const graphml = (body, keys = "") => `<graphml>${keys}<graph>\n${body}</graph></graphml>`;

describe("GraphML", () => {
  it("has typed data, defaults, labels and weights", async () => {
    const keys = `<key id="l" for="all" attr.name="Label"/><key id="w" for="edge" attr.name="weight" attr.type="double"/>
      <key id="b" for="node" attr.name="busy" attr.type="boolean"><default>false</default></key>`;
    const body = `<edge source="A" target="007"><data key="w">1.5</data></edge>
      <node id="A"><data key="l">A &amp; <![CDATA[<B>]]></data><data key="b">True</data></node><node id="007"/>`;
    const { hypergraph } = await read(graphml(body, keys));
    expect(hypergraph.vertices).toEqual([
      { id: "A", label: "A & <B>", attrs: { busy: true } },
      { id: "007", label: "007", attrs: { busy: false } },
    ]);
    expect(hypergraph.hyperedges[0]).toMatchObject({ id: "edge-1", weight: 1.5 });
  });

  it("is flattened when nested, and gives yEd's labels", async () => {
    const inner =
      '<graph><node id="B"><data key="g"><y:Shape><y:NodeLabel>Bee</y:NodeLabel></y:Shape></data></node></graph>';
    const result = await read(
      graphml(`<node id="A">${inner}</node><hyperedge id="G"><endpoint node="A"/><endpoint node="B"/></hyperedge>`),
    );
    expect([groupsOf(result), result.hypergraph.vertices[1].label]).toEqual([{ G: ["A", "B"] }, "Bee"]);
    expect(noticesOf(result)).toContain("1 nested graph flattened");
  });

  it("is written with a layout's positions, and with pairs as edges on request", async () => {
    const hypergraph = fromMemberLists([["A", "B"], ["A"]]);
    const text = writeGraphml(
      hypergraph,
      { positions: [1, 2, 3, 4], boundaries: hypergraph.members },
      { pairsAsEdges: true },
    );
    expect(text).toContain('<edge id="0" source="A" target="B">');
    const result = await read(text);
    expect([result.hypergraph, [...result.positions]]).toEqual([hypergraph, [1, 2, 3, 4]]);
  });

  it("is not written when XML cannot hold a name", () => {
    expect(() => writeGraphml(fromMemberLists([["A\x01"]]))).toThrow("control character");
  });

  it.each([
    [graphml('<node id="A"/>\n<edge source="A" target="B"/>'), /line 3: there is no <node> with the id "B"/],
    [graphml('<node id="A"/>\n<node id="A"/>'), /line 3: the node "A" is defined twice/],
    [graphml('<node id="A">'), /line 2: this is not well-formed XML/],
    [
      graphml('<node id="A"><data key="n">many</data></node>', '<key id="n" attr.type="int"/>'),
      /line 2: "many" is not a number/,
    ],
    [`<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>${graphml('<node id="&b;"/>')}`, /undefined entity/],
    ["<html></html>", /not GraphML: its root is <html>/],
  ])("refuses %j", async (text, message) => expect(await refusal(text)).toMatch(message));
});
