import { hsl, rgb } from "d3-color";
import { interpolatePlasma } from "d3-scale-chromatic";
import { IDENTITY_PALETTE } from "../identity-colours.ts";
import type { Scene } from "../scene.ts";
import type { Legend, Setting } from "../view.ts";

const BLUE = 240;
const LEGEND_STEPS = 24;

export const PALETTE_SETTING: Setting = {
  name: "palette",
  label: "Hues",
  type: "choice",
  initial: "spectrum",
  choices: [
    { value: "spectrum", label: "Blue to red" },
    { value: "safe", label: "Colour-blind safe" },
  ],
};

/** Lim's hue, in degrees, for a value that is a share of the greatest: red for the greatest, blue for none. */
export const hueOf = (share: number): number => BLUE * (1 - share);

/** The safe scale changes steadily in lightness, and its strong end is the one that stands out from the paper. */
export function weightColour({ settings, theme }: Pick<Scene, "settings" | "theme">, share: number): string {
  // Weak values are the many, so on white their blue is paled to let the rest stand out.
  if (settings.palette !== "safe")
    return hsl(hueOf(share), 0.72, theme.dark ? 0.58 : 0.46 + 0.26 * (1 - share) ** 4).formatHex();
  return rgb(interpolatePlasma(theme.dark ? 0.28 + 0.7 * share : 0.86 * (1 - share))).formatHex();
}

/** Whether the reader has coloured the shapes by something. That colouring then replaces the hue of weight. */
export const shapesAreColoured = ({ shapes: { colours } }: Scene): boolean =>
  colours.some((colour) => colour !== colours[0] && !IDENTITY_PALETTE.includes(colour));

/** Values as shares of the greatest. They count from zero, or from the least if that is negative. */
export interface Shares {
  shares: Float64Array;
  from: number;
  to: number;
}

export function sharesOf(values: readonly number[]): Shares {
  const from = values.reduce((a, b) => Math.min(a, b), 0);
  const to = values.reduce((a, b) => Math.max(a, b), from);
  return { shares: Float64Array.from(values, (value) => (value - from) / (to - from || 1)), from, to };
}

export function weightLegend(scene: Scene, title: string, range: Omit<Shares, "shares">): Legend[] {
  if (shapesAreColoured(scene) || range.from === range.to) return [];
  const ramp = Array.from({ length: LEGEND_STEPS + 1 }, (_, k) => weightColour(scene, k / LEGEND_STEPS));
  const [from, to] = [range.from, range.to].map((end) => end.toLocaleString("en", { maximumSignificantDigits: 4 }));
  return [{ title, ramp, from, to }];
}
