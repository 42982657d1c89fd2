import { expect, test } from "vitest";
import { encloses, marginsOf, regionsOf } from "../../src/views/regions/geometry.ts";
import { positionOf } from "../../src/views/scene.ts";
import { holds } from "../support/hypergraphs.js";
import { anyDrawing, drawingOf } from "./drawings.js";

// prettier-ignore
const SQUARE = [[0, 0], [2, 0], [2, 2], [0, 2]];

test("a region holds exactly the members of its shape", () =>
  holds(anyDrawing, (drawing) =>
    regionsOf(drawing).byShape.forEach((region, shape) => {
      const inside = [...drawing.present.keys()].filter((k) => region && encloses(region, positionOf(drawing, k)));
      expect(inside).toEqual(drawing.boundaries[shape].toSorted((a, b) => a - b));
    }),
  ));

test("a stranger in the middle gets a hole, and one at the side a bay", () => {
  const ringsWith = (stranger) => regionsOf(drawingOf([...SQUARE, stranger], [[0, 1, 2, 3]])).byShape[0].length;
  expect(ringsWith([1, 1])).toBe(2);
  expect(ringsWith([1, -0.15])).toBe(1);
});

test("collinear and coincident members are enclosed", () => {
  // prettier-ignore
  const places = [[0, 0], [1, 0], [2, 0], [2, 0]];
  // prettier-ignore
  const [line, spot] = regionsOf(drawingOf(places, [[0, 1, 2, 3], [2, 3]])).byShape;
  expect(places.map((place) => encloses(line, place))).toEqual([true, true, true, true]);
  expect(places.map((place) => encloses(spot, place))).toEqual([false, false, true, true]);
});

test("identical and nested shapes get curves of their own, the larger outside", () => {
  // prettier-ignore
  const margins = marginsOf(drawingOf(SQUARE, [[0, 1, 2, 3], [0, 1, 2], [0, 1, 2], [0]]));
  expect(new Set(margins).size).toBe(4);
  expect([margins[0], margins[3]]).toEqual([Math.max(...margins), Math.min(...margins)]);
});

test("a carved region is kept until something near it moves", () => {
  const drawn = (stranger, far) => drawingOf([...SQUARE, stranger, far], [[0, 1, 2, 3]]);
  const first = regionsOf(drawn([1, 1], [9, 9]));
  expect(regionsOf(drawn([1, 1], [8, 8]), first).byShape[0]).toBe(first.byShape[0]);
  expect(encloses(regionsOf(drawn([1.4, 1], [9, 9]), first).byShape[0], [1.4, 1])).toBe(false);
});
