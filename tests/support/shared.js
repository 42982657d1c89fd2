import { existsSync } from "node:fs";
import { describe } from "vitest";
import { sharedPath } from "./shared-path.js";

export { sharedPath };

export const hasShared = existsSync(sharedPath("datasets"));

/** `describe`, skipped with the reason in its name when that folder is absent. */
export function describeWithShared(name, body) {
  if (hasShared) return describe(name, body);
  console.warn(`Skipped, because ../shared is absent: ${name}`);
  return describe.skip(`${name} (needs ../shared)`, body);
}
