import { details } from "./controls/details.ts";
import { drawer, tablesFold } from "./controls/panels.ts";
import { colourKey, legend } from "./controls/legend.ts";
import { editsBadge, listenToUndoKeys } from "./controls/local-edits.ts";
import { notices } from "./controls/notices.ts";
import { scaleBar } from "./controls/scale-bar.ts";
import { stageTools, toolbar } from "./controls/toolbar.ts";
import { h } from "./dom.ts";
import type { Session } from "./session.ts";
import type { Stage } from "./stage/stage.ts";

/** The explorer's parts, each only if it is allowed. */
export function shellOf(session: Session, stage: Stage): HTMLElement {
  const mayEdit = session.allows("edit");
  const info = [
    session.allows("details") && details(session, stage),
    session.allows("legend") && legend(session, stage),
  ];
  const side = [info.some(Boolean) && h("div", { class: "ex-info", tabindex: 0 }, info), drawer(session, stage)].filter(
    Boolean,
  );
  const shell = h(
    "div",
    { class: side.length > 0 ? "ex-shell" : "ex-shell ex-bare" },
    toolbar(session),
    h(
      "div",
      { class: "ex-stage" },
      stage.element,
      stageTools(session, stage),
      mayEdit && editsBadge(session),
      notices(session),
    ),
    session.allows("legend") && colourKey(session, stage),
    session.allows("scale") && scaleBar(session),
    side.length > 0 && h("div", { class: "ex-side" }, side),
    session.allows("analysis") && tablesFold(session, stage),
  );
  if (mayEdit) listenToUndoKeys(session, shell);
  return shell;
}
