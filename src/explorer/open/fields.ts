import { h, labelled, optionsOf, uniqueId } from "../dom.ts";
import type { Child, Choice } from "../dom.ts";

/** A closed section, with a dot while something in it is not the default. */
export function fold(title: string, ...children: Child[]): HTMLDetailsElement {
  return h("details", { class: "ex-fold" }, h("summary", {}, title), h("div", { class: "ex-panel" }, children));
}

export const markChanged = (element: HTMLElement, changed: boolean): boolean =>
  element.classList.toggle("ex-on", changed);

export const fieldGrid = (...fields: Child[]): HTMLElement => h("div", { class: "open-fields" }, fields);

/** A labelled control, with an optional line of help. A value that the control refuses is explained there. */
export function field(label: string, control: HTMLInputElement | HTMLSelectElement, help: string = ""): HTMLElement {
  const note = h("small", { id: uniqueId() }, help);
  control.setAttribute("aria-describedby", note.id);
  function explain(): void {
    const { valid } = control.validity;
    note.textContent = valid ? help : `Not applied. ${control.validationMessage}`;
    control.ariaInvalid = valid ? null : "true";
  }
  for (const type of ["change", "blur", "shown"]) control.addEventListener(type, explain);
  const element = labelled(label, control);
  element.append(note);
  return element;
}

/** Shows a value that was set from elsewhere, without disturbing what the visitor is typing. */
export function showValue(control: HTMLInputElement | HTMLSelectElement, value: string | number = ""): void {
  if (control instanceof HTMLInputElement && control.type !== "range" && control === document.activeElement) return;
  control.value = String(value);
  control.dispatchEvent(new Event("shown"));
}

/** Gives a menu its choices, among which the present value always is. */
export function offer(select: HTMLSelectElement, choices: readonly Choice[], value: string = ""): void {
  const all = choices.some((choice) => choice.value === value) ? choices : [...choices, { value, label: value }];
  const isSame = (option: HTMLOptionElement, k: number): boolean =>
    option.value === all[k].value && option.textContent === all[k].label;
  if (select.length !== all.length || ![...select.options].every(isSame)) select.replaceChildren(...optionsOf(all));
  select.value = value;
}

export function textInput(changed: (text: string) => void, suggestions?: HTMLDataListElement): HTMLInputElement {
  const props = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const input: HTMLInputElement = h("input", { ...props, list: suggestions?.id, onchange: () => changed(input.value) });
  return input;
}

/** Reports valid numbers only, and undefined for an empty field. */
export function numberInput(
  limits: { min?: number; max?: number; step?: number | "any"; placeholder?: string | number; required?: boolean },
  changed: (value: number | undefined) => void,
): HTMLInputElement {
  const report = (): unknown => input.validity.valid && changed(input.value ? input.valueAsNumber : undefined);
  const input: HTMLInputElement = h("input", { type: "number", ...limits, onchange: report });
  return input;
}

/** A table's columns as choices. A header that is repeated goes by its position. */
export function columnChoices(columns: readonly string[] = []): Choice[] {
  return columns.map((header, k) => {
    const position = String(k + 1);
    if (header === position) return { value: position, label: `Column ${position}` };
    const isRepeated = columns.indexOf(header) !== columns.lastIndexOf(header);
    return isRepeated ? { value: position, label: `${header} (column ${position})` } : { value: header, label: header };
  });
}
