import { PALETTE_SETTING, weightLegend } from "../common/weight-colours.ts";
import { orderSetting } from "../order/order.ts";
import type { Scene } from "../scene.ts";
import { nounsOf } from "../view.ts";
import type { Setting, ViewPlugin } from "../view.ts";
import { pairsIn } from "./scene-pairs.ts";

const STRENGTH_SETTING: Setting = {
  name: "strength",
  label: "Strength of a pair",
  type: "choice",
  initial: "sum",
  choices: [
    { value: "sum", label: "Total weight shared" },
    { value: "max", label: "Greatest weight shared" },
    { value: "count", label: "Number shared" },
  ],
};

function strengthTitle(scene: Scene): string {
  const { shapes } = nounsOf(scene);
  const { strength } = scene.settings;
  const hasWeights = scene.shapes.items.some(({ weight }) => weight !== undefined);
  if (strength === "count" || (strength === "sum" && !hasWeights)) return `Number of ${shapes} shared`;
  return `${strength === "max" ? "Greatest" : "Total"} weight of the ${shapes} shared`;
}

export interface PairView extends Pick<ViewPlugin, "createPane" | "howToRead" | "settings"> {
  /** A weak link and a strong one. */
  icon: string;
}

/** What the views of pairs have in common: their settings, their legend and the warning that they lose the groups. */
export const pairPlugin = ({ settings = [], icon, howToRead, createPane }: PairView): ViewPlugin => ({
  settings: [...settings, orderSetting("grouped"), STRENGTH_SETTING, PALETTE_SETTING],
  howToRead(scene) {
    const { shape, points } = nounsOf(scene);
    const warning = `This view shows pairs only: three ${points} that are all linked need not share one ${shape}.`;
    return `${howToRead(scene)} ${warning}`;
  },
  legend: (scene) => [
    ...weightLegend(scene, strengthTitle(scene), pairsIn(scene)),
    { title: "Links", symbols: [{ icon, label: "Wider: a stronger pair" }] },
  ],
  createPane,
});
