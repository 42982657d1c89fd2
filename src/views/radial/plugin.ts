import { orderSetting } from "../order/order.ts";
import { nounsOf } from "../view.ts";
import type { ViewPlugin } from "../view.ts";
import { RadialPane } from "./pane.ts";

const dot = (x: number, y: number): string => `M${x - 1.5} ${y}a1.5 1.5 0 1 1 0 .1`;

export const radial: ViewPlugin = {
  settings: [
    orderSetting("grouped"),
    { name: "spacing", label: "Ring spacing", type: "range", initial: 1, min: 0.3, max: 3, step: 0.05 },
    { name: "thickness", label: "Thickness", type: "range", initial: 35, min: 10, max: 70, step: 5 },
    { name: "bundling", label: "Bundling", type: "range", initial: 100, min: 0, max: 100, step: 5 },
    { name: "moved", label: "Moved arcs", type: "hidden", initial: "" },
    { name: "dual-moved", label: "Moved arcs of the dual", type: "hidden", initial: "" },
  ],
  howToRead(scene) {
    const { point, shape, points, shapes } = nounsOf(scene);
    return (
      `The ${points} stand on the inner circle. Each arc is a ${shape}, with a dot on the spoke of each of its ` +
      `${points}. Select a ${point} to bring its ${shapes} inwards; drag a selected arc to another ring.`
    );
  },
  legend(scene) {
    const { point, points } = nounsOf(scene);
    const symbols = [
      { icon: `M3 12q9-12 18 0-9-12-18 0${dot(3, 12)}${dot(12, 6)}${dot(21, 12)}`, label: `Three or more ${points}` },
      { icon: "M3 3q9 18 18 0-9 18-18 0", label: `Two ${points}, inside the circle` },
      { icon: `M7 8h10${dot(12, 8)}`, label: `One ${point}` },
    ];
    if (scene.shapes.weights) symbols.push({ icon: "M3 4h18M3 10h18v3H3z", label: "Thicker: heavier" });
    return [{ title: "Shapes", symbols }];
  },
  createPane: (host) => new RadialPane(host),
};
