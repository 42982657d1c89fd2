import { READ_OPTIONS } from "../../formats/option-table.ts";
import type { OptionDescription, OptionName } from "../../formats/option-table.ts";
import type { ReadOptions, Shape } from "../../formats/options.ts";
import type { Findings } from "../../formats/source.ts";
import { button, checkbox, h, hint, menu, optionsOf, uniqueId } from "../dom.ts";
import { columnChoices, field, fieldGrid, fold, markChanged } from "./fields.ts";
import { numberInput, offer, showValue, textInput } from "./fields.ts";
import { valueName } from "./words.ts";
import type { Workbench } from "./workbench.ts";

type Value = string | number | boolean | undefined;

interface OptionField {
  element: HTMLElement;
  control: HTMLElement;
  show(value: Value, findings: Findings): void;
}

/** The shapes of table on which an option has an effect, for those that do not suit all. */
const SHAPES_OF: Partial<Record<OptionName, Shape[]>> = {
  hyperedgeColumn: ["memberships", "records"],
  memberColumn: ["memberships", "records"],
  labelColumn: ["memberships", "records"],
  weightColumn: ["memberships", "records"],
  separator: ["memberships", "records"],
  matrixRows: ["matrix"],
  contactThreshold: ["contacts"],
  contactInterval: ["contacts"],
};

const SUGGESTIONS: Partial<Record<OptionName, string[]>> = {
  encoding: "utf-8 utf-16le windows-1252 windows-1250 windows-1251 macintosh shift_jis gb18030 big5 euc-kr".split(" "),
  delimiter: [",", ";", "|", "tab", "space"],
  separator: [";", ",", "|", " and "],
};

const HELP: Partial<Record<OptionName, string>> = {
  headerRow: "Its line, or 0 for none",
  separator: "Between the members in one cell",
  contactThreshold: "Pairs count above this total",
  contactInterval: "The time that one line stands for",
  graph: "Its id or position",
};

export function setOption(bench: Workbench, name: OptionName, value: Value): void {
  bench.change({ read: { ...bench.state.settings.read, [name]: value === "" || value === false ? undefined : value } });
}

function optionField({ name, label, kind, choices }: OptionDescription, set: (value: Value) => void): OptionField {
  const automatic = ({ detected }: Findings, value: Value): string =>
    value === undefined && detected[name] !== undefined ? `Auto: ${valueName(name, detected[name])}` : "Auto";
  if (kind === "switch") {
    const [element, control] = checkbox([label, h("small", {}, "Quotation marks are ordinary characters")], set);
    return { element, control, show: (value) => (control.checked = value === true) };
  }
  if (choices || kind === "column" || name === "sheet") {
    const control = menu([], set);
    function show(value: Value, findings: Findings): void {
      const named = (choices ?? findings.sheets ?? []).map((each) => ({ value: each, label: valueName(name, each) }));
      const offered = kind === "column" ? columnChoices(findings.columns) : named;
      offer(control, [{ value: "", label: automatic(findings, value) }, ...offered], value?.toString());
    }
    return { element: field(label, control), control, show };
  }
  const suggested = (SUGGESTIONS[name] ?? []).map((value) => ({ value, label: valueName(name, value) }));
  const list = h("datalist", { id: uniqueId() }, optionsOf(suggested));
  const limits = { min: name === "contactInterval" ? 0.01 : 0, step: kind === "integer" ? 1 : ("any" as const) };
  const control = kind === "text" ? textInput(set, list) : numberInput(limits, set);
  const element = field(label, control, HELP[name]);
  element.append(list);
  function show(value: Value, findings: Findings): void {
    control.placeholder = automatic(findings, value);
    showValue(control, value?.toString());
  }
  return { element, control, show };
}

function applies({ name, formats }: OptionDescription, { format, shape = "records" }: ReadOptions): boolean {
  if (!format) return name === "format" || name === "encoding";
  return (formats?.includes(format) ?? true) && (SHAPES_OF[name]?.includes(shape) ?? true);
}

/** The options that bear on this file, each showing what was detected until it is overridden. */
export function readingForm(bench: Workbench): { element: HTMLElement; reveal(name: OptionName): HTMLElement } {
  const fields = READ_OPTIONS.map((option) => ({
    option,
    ...optionField(option, (value) => setOption(bench, option.name, value)),
  }));
  const reset = button("Detect everything", () => bench.change({ read: { steps: bench.state.settings.read.steps } }));
  const element = fold(
    "Reading options",
    hint("Whatever is left on Auto is detected from the file."),
    fieldGrid(fields.map((each) => each.element)),
    reset,
  );

  let findings: Findings = { detected: {} };
  bench.watch(["file", "settings", "reading"], (before) => {
    const { read } = bench.state.settings;
    findings = bench.inspection ?? (before.file === bench.state.file ? findings : { detected: {} });
    const blamed = bench.inspection?.fault?.option;
    for (const { option, element, control, show } of fields) {
      const [value, isBlamed] = [read[option.name], option.name === blamed];
      const isInUse = value !== undefined || isBlamed || control === document.activeElement;
      element.hidden = !isInUse && !applies(option, findings.detected);
      element.classList.toggle("open-blamed", isBlamed);
      show(value, findings);
    }
    markChanged(
      element,
      READ_OPTIONS.some(({ name }) => read[name] !== undefined),
    );
  });

  function reveal(name: OptionName): HTMLElement {
    const wanted = fields.find(({ option }) => option.name === name)!;
    element.open = true;
    wanted.element.hidden = false;
    return wanted.control;
  }
  return { element, reveal };
}
