import { linksOf, opposite } from "../../hypergraph/hypergraph.ts";
import type { ElementRef } from "../../hypergraph/hypergraph.ts";
import type { Point } from "../../views/camera.ts";
import { capitalised } from "../dom.ts";
import type { Session } from "../session.ts";
import type { PaneBox } from "./pane-box.ts";

/** An element's name and a line about it, with a count only where statistics are allowed. */
export function describe(session: Session, element: ElementRef, scale: number): [title: string, note: string] {
  const { model } = session.state;
  const links = linksOf(model.incidenceAt(scale), element.side)[element.index].length;
  const count = session.allows("details") ? ` · ${session.count(opposite(element.side), links)}` : "";
  return [model.data.item(element).label, capitalised(session.noun(element.side)) + count];
}

export function hoverOver(session: Session, box: PaneBox, element: ElementRef | null, place?: Point): void {
  const { hover } = session.state;
  if (hover?.side !== element?.side || hover?.index !== element?.index) session.set({ hover: element });
  box.showTooltip(element && session.allows("tooltips") ? describe(session, element, box.scene.scale) : null, place);
}

/** A click, a tap or the Enter key. When picking an answer, only picking an element again lets it go. */
export function choose(session: Session, element: ElementRef | null, extend: boolean): void {
  if (!session.allows("select")) return;
  if (extend || session.options.pick) session.select(element ? [element] : [], "toggle");
  else session.select(element ? [element] : []);
}
