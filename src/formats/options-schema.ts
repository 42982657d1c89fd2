import { z } from "zod";
import { FORMATS, MATRIX_ROWS, SHAPES } from "./options.ts";
import type { ReadOptions, Step } from "./options.ts";

const text = z.string().min(1);
const nameOrPosition = z.union([text, z.number().int().min(1)]);
const scalar = z.union([z.string(), z.number(), z.boolean()]);
const count = z.number().int().min(0);

const pattern = text.superRefine((source, context) => {
  try {
    new RegExp(source);
  } catch (error) {
    context.addIssue({ code: "custom", message: (error as Error).message });
  }
});

const condition = z
  .object({
    column: nameOrPosition,
    equals: z.union([scalar, z.array(scalar).min(1)]).optional(),
    startsWith: text.optional(),
    contains: text.optional(),
    matches: pattern.optional(),
    atLeast: z.number().optional(),
    atMost: z.number().optional(),
  })
  .strict()
  .refine((tests) => Object.keys(tests).length > 1, "Add equals, startsWith, contains, matches, atLeast or atMost");

// One object with optional keys, since a union's errors could not name the field that is wrong.
const stepFields = z
  .object({
    keep: condition,
    drop: condition,
    split: z.object({ column: nameOrPosition, on: text }).strict(),
    strip: z.object({ column: nameOrPosition.optional(), pattern }).strict(),
    minCardinality: count,
    maxCardinality: count,
    largestComponent: z.literal(true),
    transpose: z.literal(true),
  })
  .partial()
  .strict();

export const stepSchema = stepFields
  .refine(
    (step) => Object.keys(step).length === 1,
    `Give each step exactly one of ${Object.keys(stepFields.shape).join(", ")}`,
  )
  .transform((step) => step as Step);

export const readOptionsSchema = z
  .object({
    format: z.enum(FORMATS),
    encoding: text,
    delimiter: text,
    literalQuotes: z.boolean(),
    headerRow: count,
    shape: z.enum(SHAPES),
    hyperedgeColumn: nameOrPosition,
    memberColumn: nameOrPosition,
    labelColumn: nameOrPosition,
    weightColumn: nameOrPosition,
    separator: text,
    matrixRows: z.enum(MATRIX_ROWS),
    sheet: nameOrPosition,
    graph: nameOrPosition,
    contactThreshold: z.number().min(0),
    contactInterval: z.number().positive(),
    steps: z.array(stepSchema),
  } satisfies Record<keyof ReadOptions, z.ZodTypeAny>)
  .partial()
  .strict() satisfies z.ZodType<ReadOptions, z.ZodTypeDef, unknown>;
