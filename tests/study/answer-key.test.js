import { describe, expect, test } from "vitest";
import { loadStudy } from "../../src/cli/results-input.ts";
import { isRight } from "../../src/study/study.ts";
import { projectPath } from "../support/cli.js";
import { readJson } from "../support/content.js";
import { compiled, task } from "./support.js";

const keyOf = async (fields, data) => (await compiled({ tasks: [task("t", fields)] }, data)).keys.get("t");

test.each([
  [{ kind: "largest-cardinality" }, "number", [6]],
  [{ kind: "largest-cardinality" }, "pick", [["g1"]]],
  [{ kind: "highest-degree" }, "number", [3]],
  [{ kind: "highest-degree" }, "pick", [["E"]]],
  [{ kind: "degree", vertex: "A" }, "number", [2]],
  [{ kind: "degree", vertex: "E" }, "pick", [["g2", "g3", "g4"]]],
  [{ kind: "cardinality", hyperedge: "g3" }, "number", [4]],
  [{ kind: "share-member", hyperedges: ["g1", "g2"] }, "choice", ["Yes"]],
  [{ kind: "share-member", hyperedges: ["g1", "g2"] }, "pick", [["C", "D"]]],
  [{ kind: "share-member", hyperedges: ["g2", "g5"] }, "choice", ["No"]],
  [{ kind: "share-member" }, "pick", [["A"]]],
  [{ kind: "largest-of-busiest" }, "number", [4]],
  [{ kind: "degree-one-members", atLeast: 1 }, "number", [3]],
  [{ kind: "degree-one-members", atLeast: 2 }, "pick", [["g1", "g6"]]],
  [{ kind: "degree-one-members", atLeast: 3 }, "number", [0]],
  [{ kind: "path-length", vertices: ["H", "F"] }, "number", [2]],
  [{ kind: "path-length", hyperedges: ["g4", "g5"] }, "number", [2]],
  [{ kind: "path-length", vertex: "H", hyperedge: "g5" }, "number", [3]],
  [{ kind: "path-count", vertices: ["H", "E"] }, "number", [4]],
  [{ kind: "path-count", hyperedges: ["g1", "g2"] }, "number", [2]],
])("%j asked as a %s", async (compute, answer, key) => {
  expect(await keyOf({ compute, answer })).toEqual(key);
});

test("a colour count follows the colouring that is shown", async () => {
  const compute = { kind: "colour-count", vertex: "A", hyperedge: "t3" };
  const data = "t1,A,B,C\nt2,A,D,E\nt3,B,D,F\npair,A,F\n";
  expect(await keyOf({ compute, colour: "cardinality" }, data)).toEqual([2]);
  expect(await keyOf({ compute, colour: "none" }, data)).toEqual([3]);
});

describe("ties", () => {
  // A and E are both in two groups, whose largest have 4 and 3 members. p and q tie for second largest.
  const TIED = "big,A,B,C,D\npair,A,Z\np,E,F,G\nq,E,H,I\n";

  test("any of the tied elements is right when one is asked for, and all of them when several are", async () => {
    const compute = { kind: "highest-degree" };
    const key = await keyOf({ compute, answer: "pick" }, TIED);
    expect([["A"], ["E"], ["B"], ["A", "E"], null].map((answer) => isRight(key, answer))).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(isRight(await keyOf({ compute, answer: "pick", pick: { most: 5 } }, TIED), ["E", "A"])).toBe(true);
  });

  test("each busiest vertex gives a right answer", async () => {
    expect(await keyOf({ compute: { kind: "largest-of-busiest" } }, TIED)).toEqual([3, 4]);
    const choice = { compute: { kind: "largest-of-busiest" }, answer: "choice", options: [2, 3, 4] };
    expect(await keyOf(choice, TIED)).toEqual(["3", "4"]);
  });

  test("the two largest hyperedges may tie only if the answer is the same either way", async () => {
    const fields = { compute: { kind: "share-member" }, answer: "choice" };
    expect(await keyOf(fields, TIED)).toEqual(["No"]);
    await expect(keyOf(fields, `${TIED}r,B,J,K\n`)).rejects.toThrow("hyperedges tie for largest");
  });
});

test("the shipped studies have the keys that their data gives", async () => {
  function groupsOf(slug) {
    const groups = {};
    for (const { edge, node } of readJson(projectPath(`content/cases/${slug}/data.hif.json`)).incidences)
      (groups[edge] ??= []).push(node);
    return groups;
  }
  const [blocs, papers] = [groupsOf("trade-blocs"), groupsOf("density-functionals")];
  const holding = (groups, member) => Object.values(groups).filter((group) => group.includes(member));
  const largest = (groups) => Math.max(...groups.map((group) => group.length));
  const countries = [...new Set(Object.values(blocs).flat())];
  const most = largest(countries.map((country) => holding(blocs, country)));
  const busiest = countries.filter((country) => holding(blocs, country).length === most);
  /** The number of ways to go from bloc to bloc through exactly this many countries. */
  const walks = (from, to, steps) =>
    steps === 0
      ? Number(from === to)
      : from.flatMap((each) => holding(blocs, each)).reduce((sum, next) => sum + walks(next, to, steps - 1), 0);
  const distance = (from, to) => [1, 2, 3].find((steps) => walks(from, to, steps) > 0);
  const keysOf = async (slug) => Object.fromEntries((await loadStudy(projectPath("content"), [], slug)).keys);

  expect(await keysOf("polygons-and-duals")).toMatchObject({
    "bloc-size": [blocs.bsec.length],
    "shared-member": [blocs.eco.some((country) => blocs.saarc.includes(country)) ? "Yes" : "No"],
    "largest-paper": [largest(Object.values(papers))],
    "papers-of-author": [holding(papers, "robert-g-parr").length],
    "most-blocs": [most],
    "largest-of-busiest": [...new Set(busiest.map((each) => largest(holding(blocs, each))))].sort((a, b) => a - b),
  });
  const exclusive = (bloc) => bloc.filter((country) => holding(blocs, country).length === 1).length;
  expect(await keysOf("simplified-scales")).toMatchObject({
    "exclusive-members": [Object.values(blocs).filter((bloc) => exclusive(bloc) >= 5).length],
    "busiest-author": [["donald-g-truhlar"]],
    "path-length": [distance(blocs.eu, blocs.ecowas)],
    "path-count": [walks(blocs.saarc, blocs.comesa, distance(blocs.saarc, blocs.comesa))],
  });
});
