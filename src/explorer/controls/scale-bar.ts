import { grouped } from "../../formats/wording.ts";
import { footprintOf } from "../../simplify/operations.ts";
import { button, fill, h, icon, iconButton, uniqueId } from "../dom.ts";
import { ICONS } from "../icons.ts";
import type { Session } from "../session.ts";

/** Playing takes about this long from end to end, unless that would show fewer steps a second than the least. */
const PLAY_TIME = 20_000;
const SLOWEST_STEP = 450;
const FASTEST_STEP = 40;
const MARK_NAMES = { forbiddenFree: "forbidden-free", linear: "linear" } as const;

/** The operation that led to the scale shown. */
function lastOperation(session: Session): string {
  const { scales, data } = session.state.model;
  const operation = scales.operations[session.scale - 1];
  if (!operation)
    return scales.coarsest > 0 ? "The full data. Slide to simplify it." : "Nothing here can be simplified.";
  const { side, index, into } = operation;
  const name = (k: number): string =>
    session.allows("labels") ? data.items(side)[k].label : `one ${session.noun(side)}`;
  return into === null
    ? `Removed ${name(index)}`
    : `Merged ${name(index)} into ${session.allows("labels") ? name(into) : "another"}`;
}

function sizeAt(session: Session): string {
  const { present, boundaries } = session.state.model.drawingAt(session.scale, "primal");
  const vertices = present.reduce((sum, exists) => sum + exists, 0);
  return `${session.count("vertex", vertices)}, ${session.count("hyperedge", boundaries.filter(Boolean).length)}`;
}

function playButton(session: Session, step: (scale: number) => void): [HTMLElement, stop: () => void] {
  let timer = 0;
  const element = iconButton("Play", ICONS.play, () => (timer ? stop() : play()));
  function show(label: string, path: string): void {
    element.title = element.ariaLabel = label;
    element.replaceChildren(icon(path));
  }
  function stop(): void {
    if (timer) show("Play", ICONS.play);
    clearInterval(timer);
    timer = 0;
  }
  function play(): void {
    const { coarsest } = session.state.model.scales;
    const interval = Math.max(FASTEST_STEP, Math.min(SLOWEST_STEP, PLAY_TIME / coarsest));
    const stride = Math.max(1, Math.round((coarsest * interval) / PLAY_TIME));
    if (session.scale === coarsest) step(0);
    show("Pause", ICONS.pause);
    timer = window.setInterval(() => {
      step(Math.min(coarsest, session.scale + stride));
      if (session.scale === coarsest) stop();
    }, interval);
  }
  session.watch(["model"], () => {
    stop();
    element.disabled = session.state.model.scales.coarsest === 0;
  });
  session.signal.addEventListener("abort", stop);
  return [element, stop];
}

export function scaleBar(session: Session): HTMLElement {
  function step(scale: number): void {
    const { model } = session.state;
    const operation = model.scales.operations[scale - 1];
    session.set({ scale, footprint: operation ? footprintOf(model.incidenceAt(scale), operation) : null });
  }
  const [play, stop] = playButton(session, step);
  const slider = h("input", {
    type: "range",
    id: uniqueId(),
    min: 0,
    step: 1,
    oninput() {
      stop();
      step(slider.valueAsNumber);
    },
    onblur: () => session.set({ footprint: null }),
  });
  const [value, marks] = [h("span", { class: "ex-scale-value" }), h("div", { class: "ex-marks" })];
  const [operation, size] = [h("span", { class: "ex-operation" }), h("span", { class: "ex-size" })];

  session.watch(["model"], () => {
    const { coarsest, marks: scales } = session.state.model.scales;
    Object.assign(slider, { max: coarsest, disabled: coarsest === 0 });
    const names = new Map<number, string[]>();
    for (const [mark, name] of Object.entries(MARK_NAMES)) {
      const scale = scales[mark as keyof typeof MARK_NAMES];
      if (scale !== null && coarsest > 0) names.set(scale, [...(names.get(scale) ?? []), name]);
    }
    // The first name hangs to the left of its tick and the second to the right, unless an end is in the way.
    const shares = [...names.keys()].map((scale) => scale / coarsest);
    const buttons = [...names].map(([scale, list], k) => {
      const toLeft = shares[k] > 0.85 || (k === 0 && shares[k] > 0.3);
      const isCrowded = k === 1 && shares[1] - shares[0] < (shares[0] <= 0.3 ? 0.33 : toLeft ? 0.17 : 0);
      return button(h("span", {}, list.join(", ")), () => session.set({ scale, footprint: null }), {
        class: `ex-mark${toLeft ? " ex-left" : ""}${isCrowded ? " ex-low" : ""}`,
        style: `--at:${shares[k]}`,
        title: `${list.join(" and ")} from scale ${scale}`,
      });
    });
    fill(marks, buttons);
  });
  session.watch(["model", "scale"], () => {
    const [{ scale }, { coarsest }] = [session, session.state.model.scales];
    slider.value = String(scale);
    slider.style.setProperty("--at", String(scale / (coarsest || 1)));
    fill(value, h("b", {}, grouped(scale)), ` / ${grouped(coarsest)}`);
    operation.title = operation.textContent = lastOperation(session);
    slider.setAttribute("aria-valuetext", `${scale} of ${coarsest}. ${operation.textContent}`);
    if (session.allows("details")) size.textContent = sizeAt(session);
  });
  return h(
    "div",
    { class: "ex-scale" },
    play,
    h("p", { class: "ex-scale-text" }, h("label", { for: slider.id }, "Scale"), value, operation, size),
    h("div", { class: "ex-track" }, slider, marks),
  );
}
