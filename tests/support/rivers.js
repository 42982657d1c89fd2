import { writeHif } from "../../src/formats/hif-writer.ts";
import { HypergraphBuilder } from "../../src/hypergraph/builder.ts";

/** Length in kilometres, mouth, and the countries along the main stem. */
const RIVERS = {
  Danube: [2850, "Black Sea", "Germany Austria Slovakia Hungary Croatia Serbia Romania Bulgaria Moldova Ukraine"],
  Tisza: [966, "Danube", "Ukraine Romania Hungary Slovakia Serbia"],
  Rhine: [1233, "North Sea", "Switzerland Liechtenstein Austria Germany France Netherlands"],
  Meuse: [925, "North Sea", "France Belgium Netherlands"],
  Elbe: [1094, "North Sea", "Czechia Germany"],
  Oder: [840, "Baltic Sea", "Czechia Poland Germany"],
  Vistula: [1047, "Baltic Sea", "Poland"],
  Rhône: [814, "Mediterranean", "Switzerland France"],
  Loire: [1006, "Atlantic", "France"],
};
const LANDLOCKED = "Austria Slovakia Hungary Serbia Moldova Switzerland Liechtenstein Czechia".split(" ");

/** 17 countries on 9 rivers, with weights, attributes, lenses, drops and one forbidden pair. Ids are in lower case. */
export function rivers() {
  const builder = new HypergraphBuilder();
  for (const [river, [weight, mouth, countries]] of Object.entries(RIVERS)) {
    builder.add("hyperedge", river.toLowerCase(), { label: river, weight, attrs: { mouth } });
    for (const label of countries.split(" ")) {
      builder.add("vertex", label.toLowerCase(), {
        label,
        attrs: { coast: LANDLOCKED.includes(label) ? "no" : "yes" },
      });
      builder.join(river.toLowerCase(), label.toLowerCase());
    }
  }
  return builder.build();
}

export const riversCase = {
  "cases/rivers/data.hif.json": writeHif(rivers()),
  "cases/rivers/index.md": `---
version: 1
title: Rivers
data: data.hif.json
source: { name: An atlas, url: "https://example.org/atlas" }
licence: Public domain
nouns: { vertex: [country, countries], hyperedge: river }
layout: { joint: true }
---

Look at [Poland in the dual](?vertex=poland&view=dual). <b>Markup</b> stays text.
`,
};
