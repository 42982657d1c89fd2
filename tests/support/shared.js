import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe } from "vitest";

/** A path in the folder of third-party data and tools that may lie beside the checkout. */
export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const hasShared = existsSync(sharedPath("datasets"));

/** `describe`, skipped with the reason in its name when that folder is absent. */
export function describeWithShared(name, body) {
  if (hasShared) return describe(name, body);
  console.warn(`Skipped, because ../shared is absent: ${name}`);
  return describe.skip(`${name} (needs ../shared)`, body);
}
