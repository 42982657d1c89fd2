import { button, fill, h, hint } from "../dom.ts";
import type { Child } from "../dom.ts";
import type { Feature } from "../features.ts";
import type { Session, StateKey } from "../session.ts";
import type { Stage } from "../stage/stage.ts";
import type { State } from "../state.ts";

export type Panel = (session: Session, stage: Stage) => Child;

interface Fold {
  title: string;
  needs: Feature;
  load(): Promise<{ panel: Panel }>;
  /** Whether something in it is switched on, which a closed fold shows with a dot. */
  isOn?(state: State): boolean;
}

const ON_KEYS: StateKey[] = ["colour", "forbidden", "filters", "within", "compare"];

const FOLDS: Fold[] = [
  {
    title: "Colour and labels",
    needs: "analysis",
    load: () => import("../panels/colour.ts"),
    isOn: ({ colour }) => colour !== "identity",
  },
  {
    title: "Forced overlap",
    needs: "analysis",
    load: () => import("../panels/forbidden.ts"),
    isOn: ({ forbidden }) => forbidden.length > 0,
  },
  {
    title: "Filter",
    needs: "analysis",
    load: () => import("../panels/filter.ts"),
    isOn: ({ filters, within }) => within.length + Object.values(filters).flat().length > 0,
  },
  {
    title: "Layout and comparison",
    needs: "views",
    load: () => import("../panels/layout.ts"),
    isOn: ({ compare }) => compare.length > 0,
  },
  { title: "Edit", needs: "edit", load: () => import("../panels/edit.ts") },
  { title: "Export", needs: "export", load: () => import("../panels/export.ts") },
];

/** A closed section whose code is fetched when it is first opened. */
function foldView(session: Session, stage: Stage, { title, load, isOn }: Fold): HTMLElement {
  const body = h("div", { class: "ex-panel" });
  async function open(): Promise<void> {
    fill(body, hint("Loading…"));
    const loaded = await load().catch(() => null);
    // A browser remembers a script that failed to load, so only a new page can try again.
    const retry = button("Retry", session.options.address ? () => location.reload() : open);
    fill(body, loaded ? loaded.panel(session, stage) : [hint("This part could not be loaded."), retry]);
  }
  const element = h("details", { class: "ex-fold" }, h("summary", {}, title), body);
  element.addEventListener("toggle", open, { once: true });
  if (isOn) session.watch(ON_KEYS, () => element.classList.toggle("ex-on", isOn(session.state)));
  return element;
}

export const folds = (session: Session, stage: Stage): HTMLElement[] =>
  FOLDS.filter(({ needs }) => session.allows(needs)).map((fold) => foldView(session, stage, fold));

export function tablesFold(session: Session, stage: Stage): HTMLElement {
  const title = `Tables of ${session.noun("vertex", 2)} and ${session.noun("hyperedge", 2)}`;
  const element = foldView(session, stage, { title, needs: "analysis", load: () => import("../panels/tables.ts") });
  element.classList.add("ex-tables");
  return element;
}
