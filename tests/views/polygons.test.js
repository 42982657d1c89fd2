import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { fromMemberLists } from "../../src/hypergraph/builder.ts";
import { Projection } from "../../src/views/camera.ts";
import { identityColours } from "../../src/views/identity-colours.ts";
import { placeLabels } from "../../src/views/labels.ts";
import { paintOrder } from "../../src/views/polygons/geometry.ts";
import { Picker } from "../../src/views/polygons/picking.ts";
import { renderSvg } from "../../src/views/polygons/svg.ts";
import { between } from "../../src/views/polygons/transition.ts";
import { rivers } from "../support/rivers.js";

const drawingOf = (places, boundaries, angles = boundaries.map(() => 0)) => ({
  positions: Float64Array.from(places.flat()),
  present: new Uint8Array(places.length).fill(1),
  boundaries,
  angles: Float64Array.from(angles),
});

/** A drop that points up, a lens, and a triangle inside a square. */
const LISTS = [[2], [1, 4], [0, 1, 2], [0, 1, 2, 3]];
const drawing = drawingOf(
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [2, 0],
  ],
  LISTS,
  [Math.PI / 2, 0, 0, 0],
);
const numbered = (count) => fromMemberLists([[...Array(count).keys()]]).vertices;
const hypergraph = { ...fromMemberLists(LISTS), vertices: numbered(5) };
const FRAME = { width: 200, height: 200, padding: 0, bounds: [0, 0, 2, 2] };

test("polygons, lenses and drops are drawn with y up, larger behind smaller", () => {
  const paths = [...renderSvg(hypergraph, drawing, "primal", FRAME).matchAll(/ d="([^"]*)"/g)].map((match) => match[1]);
  expect(paths).toEqual([
    "M0,200L100,200L100,100L0,100Z",
    "M0,200L100,200L100,100Z",
    "M100,200Q150,216,200,200Q150,184,100,200Z",
    "M100,100L87.7,64.2A13,13,0,1,1,112.3,64.2Z",
  ]);
});

test("a shape that is sent back lies behind larger ones", () => {
  expect(paintOrder(drawing, [2, 0])).toEqual([0, 2, 3, 1]);
});

test("weight makes a dot larger and a polygon bolder", () => {
  const weigh = (items) => items.map((item, weight) => ({ ...item, weight }));
  const svg = renderSvg(
    { ...hypergraph, vertices: weigh(hypergraph.vertices), hyperedges: weigh(hypergraph.hyperedges) },
    drawing,
  );
  const numbers = (pattern) => [...svg.matchAll(pattern)].map((match) => Number(match[1]));
  const [radii, opacities] = [numbers(/ r="([\d.]+)"/g), numbers(/<path[^>]*fill-opacity="([\d.]+)"/g)];
  expect(radii[4]).toBeGreaterThan(2 * radii[0]);
  expect(opacities[0]).toBeGreaterThan(2 * opacities[3]);
});

test("any name stays text in well-formed SVG", () => {
  const label = '</text><b a="&">\u0000\ud800';
  const svg = renderSvg({ ...hypergraph, vertices: hypergraph.vertices.map((item) => ({ ...item, label })) }, drawing);
  const [parser, texts] = [new SaxesParser(), []];
  parser.on("text", (text) => texts.push(text));
  parser.write(svg).close();
  expect(texts).toContain('</text><b a="&">\ufffd\ufffd');
});

test("picking finds the frontmost shape, a lens and a drop, and nothing beside them", () => {
  const picker = new Picker(drawing);
  const places = [
    [0.8, 0.3],
    [0.2, 0.8],
    [1.5, 0.05],
    [1, 1.45],
    [1.5, 0.5],
  ];
  expect(places.map((place) => picker.shapeAt(place, 0))).toEqual([2, 3, 1, 0, null]);
  expect(new Picker(drawing, [2]).shapeAt([0.8, 0.3], 0)).toBe(3);
});

test.each([
  ["no", [], undefined],
  ["one", [[5, 5]], 0],
  [
    "two",
    [
      [0, 0],
      [2, 0],
    ],
    1,
  ],
  [
    "collinear",
    [
      [0, 0],
      [1, 0],
      [2, 0],
      [3, 0],
    ],
    2,
  ],
  [
    "coincident",
    [
      [2, 0],
      [2, 0],
      [9, 9],
    ],
    0,
  ],
])("the nearest point is found among %s points, which stay where they are", (_, places, nearest) => {
  const scattered = drawingOf(places, []);
  expect(new Picker(scattered).nearestPoint([1.9, 0.1])?.point).toBe(nearest);
  expect([...scattered.positions]).toEqual(places.flat());
});

test("labels never collide or leave the picture, and the first always has its place", () => {
  const place = fc.integer({ min: 60, max: 240 });
  const label = fc.record({
    text: fc.string({ minLength: 1, maxLength: 12 }),
    x: place,
    y: place,
    beside: fc.option(fc.nat(6), { nil: undefined }),
    style: fc.constant({ size: 12 }),
  });
  const check = (labels) => {
    const placed = placeLabels(labels, (text) => 6 * text.length, { width: 300, height: 300 });
    expect(placed[0].label).toBe(labels[0]);
    placed.forEach(({ box }, k) => {
      expect(box.every((edge) => edge >= 0 && edge <= 300)).toBe(true);
      expect(
        placed.slice(0, k).some(({ box: b }) => b[0] < box[2] && box[0] < b[2] && b[1] < box[3] && box[1] < b[3]),
      ).toBe(false);
    });
  };
  fc.assert(fc.property(fc.array(label, { minLength: 1, maxLength: 60, size: "max" }), check), { seed: 3 });
});

test("hyperedges that meet get different colours", () => {
  const graph = rivers();
  const colours = identityColours(graph).hyperedge;
  for (const list of graph.memberships) expect(new Set(list.map((k) => colours[k])).size).toBe(list.length);
});

test("a camera has the same place in its middle in a pane of any size", () => {
  const camera = new Projection([0, 0, 8, 4], 300, 300).cameraAt([6, 1], 3);
  const wide = new Projection([0, 0, 8, 4], 900, 200, camera, 20);
  expect([wide.x(6), wide.y(1), ...wide.invert(450, 100)]).toEqual([450, 100, 6, 1]);
});

test("a drop turns the short way between scales", () => {
  const [from, to] = [0.1, 2 * Math.PI - 0.1].map((angle) => drawingOf([[0, 0]], [[0]], [angle]));
  expect(Math.cos(between(from, to, 0.5).to.angles[0])).toBeCloseTo(1);
});
