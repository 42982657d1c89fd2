import { SIDES } from "../../hypergraph/hypergraph.ts";
import { fieldsOf } from "../data/fields.ts";
import { capitalised, h, optionsOf } from "../dom.ts";
import type { Session } from "../session.ts";

/** Every statistic and attribute as the options of a menu, hyperedges first. */
export function fieldOptions(session: Session): HTMLElement[] {
  return SIDES.toReversed().map((side) => {
    const fields = fieldsOf(session.state.model.data, side);
    const choices = fields.map(({ name, title }) => ({ value: name, label: capitalised(title) }));
    return h("optgroup", { label: capitalised(session.noun(side, 2)) }, optionsOf(choices));
  });
}
