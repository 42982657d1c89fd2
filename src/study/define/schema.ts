import { z } from "zod";
import { FEATURES } from "../../explorer/features.ts";
import { LAYOUTS, MAX_COMPARED, SHOWS } from "../../explorer/state.ts";
import type { ElementKey } from "../../explorer/state.ts";
import { VIEW_ENTRIES } from "../../views/registry.ts";
import { SCALE_NAME } from "../scale-names.ts";
import { ANSWER_TYPES, DESIGNS, ORDERS } from "../study.ts";
import { KIND_NAMES } from "./kinds.ts";

export const DEFINITION_VERSION = 1;

const text = z.string().trim().min(1);
const name = text.regex(
  /^[a-z0-9][\w-]*$/i,
  "is not a plain name. Use letters a to z, digits, hyphens and underscores",
);
const textOrNumber = z.union([text, z.number()]).transform(String);
const isWebAddress = (value: string): boolean => /^https?:\/\//i.test(value) && URL.canParse(value);
const distinct = (list: unknown[]): boolean => new Set(list).size === list.length;
const REPEATS = "lists something twice. Remove one";

const elementFields = {
  vertex: textOrNumber.optional(),
  vertices: z.array(textOrNumber).optional(),
  hyperedge: textOrNumber.optional(),
  hyperedges: z.array(textOrNumber).optional(),
};
const elements = z.object(elementFields).strict();

export function elementsIn({ vertex, vertices, hyperedge, hyperedges }: z.output<typeof elements> = {}): ElementKey[] {
  return [
    ...[vertex ?? [], vertices ?? []].flat().map((key) => ({ side: "vertex" as const, key })),
    ...[hyperedge ?? [], hyperedges ?? []].flat().map((key) => ({ side: "hyperedge" as const, key })),
  ];
}

const scale = z.union([
  z.number().int().min(0),
  z
    .string()
    .regex(SCALE_NAME, "is not a scale. Write a number, a share such as 50%, linear, forbidden-free or coarsest"),
]);

/** As an address writes it. */
const settingValue = z
  .union([z.string(), z.number(), z.boolean()])
  .transform((value) => (value === true ? "on" : value === false ? "off" : String(value)));

const condition = z
  .object({
    title: text.optional(),
    note: text.optional(),
    view: z.enum([...SHOWS, ...VIEW_ENTRIES.map((entry) => entry.name)]).default("primal"),
    show: z.enum(SHOWS).optional(),
    layout: z.enum(LAYOUTS).optional(),
    scales: z
      .array(scale)
      .min(1)
      .max(1 + MAX_COMPARED)
      .refine(distinct, REPEATS)
      .default([0]),
    allow: z.array(z.enum(FEATURES)).default(["zoom", "hover"]),
    highlight: elements.optional(),
    settings: z.record(settingValue).default({}),
  })
  .strict();

const task = z
  .object({
    id: name,
    prompt: text,
    case: textOrNumber.optional(),
    condition: name.optional(),
    conditions: z.array(name).min(1).refine(distinct, REPEATS).optional(),
    highlight: elements.optional(),
    colour: text.default("identity"),
    answer: z.enum(ANSWER_TYPES),
    options: z.array(textOrNumber).min(2).refine(distinct, REPEATS).optional(),
    pick: z
      .object({ side: z.enum(["vertex", "hyperedge"]), most: z.number().int().min(1) })
      .partial()
      .strict()
      .optional(),
    compute: z
      .object({ kind: z.enum(KIND_NAMES), ...elementFields, atLeast: z.number().int().min(1).optional() })
      .strict()
      .optional(),
    expected: z.union([z.number().finite(), text, z.array(z.union([z.number().finite(), text])).min(1)]).optional(),
    confidence: z.boolean().default(false),
    timeLimit: z.number().positive().finite().optional(),
  })
  .strict();

export const definitionSchema = z
  .object({
    version: z.literal(DEFINITION_VERSION),
    title: text,
    summary: z.string().trim().default(""),
    minutes: z.number().positive().finite().optional(),
    consent: text,
    instructions: z.string().trim().default(""),
    order: z.enum(ORDERS).default("fixed"),
    design: z.enum(DESIGNS).default("within"),
    conditions: z.record(name, condition),
    practice: z.array(task.extend({ feedback: text.optional() })).default([]),
    tasks: z.array(task).min(1),
    closing: z.array(task).default([]),
    endpoint: text
      .refine(
        (value) => isWebAddress(value) || /^\/(?![/\\])/.test(value),
        "is not a web address. Write it in full, from https://, or as a path from /",
      )
      .optional(),
    completion: z
      .object({
        code: text,
        url: text.refine(isWebAddress, "is not a web address. Write it in full, from https://"),
      })
      .partial()
      .strict()
      .default({}),
  })
  .strict();

export type Definition = z.output<typeof definitionSchema>;
export type TaskDefinition = Definition["practice"][number];
