import { plot, rectY, ruleY } from "@observablehq/plot";
import { extentOf, formatValue } from "../data/fields.ts";
import type { Field } from "../data/fields.ts";
import type { Range } from "../data/filters.ts";
import { h } from "../dom.ts";

const BINS = 24;
const [WIDTH, HEIGHT] = [260, 84];
/** A brush narrower than this, in pixels, is a click on one bar. */
const LEAST_BRUSH = 3;

/** A histogram that is brushed by dragging across it, and the function that shows a range on it. */
export function histogram(
  field: Field,
  values: number[],
  brushed: (range: Range) => void,
): [Element, (range: Range) => void] {
  const [least, most] = extentOf(values);
  const isWhole = values.every(Number.isInteger);
  const step = isWhole ? Math.ceil((most - least + 1) / (2 * BINS)) : (most - least) / BINS || 1;
  const start = isWhole ? least - 0.5 : least;
  const binOf = (value: number): number => Math.min(Math.floor((value - start) / step), isWhole ? Infinity : BINS - 1);
  const bins = Array.from({ length: binOf(most) + 1 }, (_, k) => ({
    x1: start + k * step,
    x2: start + (k + 1) * step,
    count: 0,
  }));
  for (const value of values) bins[binOf(value)].count++;

  const chart = plot({
    width: WIDTH,
    height: HEIGHT,
    marginTop: 4,
    marginLeft: 14,
    marginRight: 14,
    marginBottom: 20,
    style: { fontFamily: "inherit", fontSize: "11px" },
    x: {
      label: null,
      ticks: field.type === "date" ? 2 : 5,
      tickSize: 0,
      tickFormat: (tick: number) => (isWhole && !Number.isInteger(tick) ? "" : formatValue(field, tick)),
    },
    // A few bars would dwarf all others on a linear scale.
    y: { axis: null, type: "sqrt" },
    marks: [rectY(bins, { x1: "x1", x2: "x2", y: "count", insetLeft: 1, fill: "currentColor" }), ruleY([0])],
  });
  chart.setAttribute("aria-hidden", "true");
  const x = chart.scale("x")!;
  const brush = h("div", { class: "ex-brush" });
  const element = h("div", { class: "ex-histogram" }, chart, brush);

  let anchor: number | null = null;
  function pixelOf({ clientX }: PointerEvent): number {
    const { left, width } = element.getBoundingClientRect();
    return ((clientX - left) * WIDTH) / width;
  }
  function drag(event: PointerEvent): void {
    if (anchor === null) return;
    const pixels = [anchor, pixelOf(event)].sort((a, b) => a - b);
    const [low, high] = pixels.map((pixel) => Math.min(most, Math.max(least, x.invert!(pixel))));
    const isClick = pixels[1] - pixels[0] < LEAST_BRUSH;
    const range: Range = isClick ? [bins[binOf(low)].x1, bins[binOf(low)].x2 - (isWhole ? 1 : 0)] : [low, high];
    const tidy = (end: number): number =>
      isWhole ? Math.round(end) : end === least || end === most ? end : +end.toPrecision(4);
    brushed(range.map(tidy) as Range);
  }
  element.addEventListener("pointerdown", (event) => {
    anchor = pixelOf(event);
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", drag);
  element.addEventListener("pointerup", drag);
  element.addEventListener("lostpointercapture", () => (anchor = null));

  function show([low, high]: Range): void {
    const slack = isWhole ? 0.5 : 0;
    const share = (value: number): number => (100 * x.apply(Math.min(bins.at(-1)!.x2, Math.max(start, value)))) / WIDTH;
    brush.hidden = low === -Infinity && high === Infinity;
    brush.style.cssText = `left:${share(low - slack)}%;right:${100 - share(high + slack)}%`;
  }
  return [element, show];
}
