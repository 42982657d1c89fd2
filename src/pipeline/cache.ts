import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sha256, writeAtomically } from "./files.ts";

const CACHE_VERSION = 1;

export const cacheFolder = (given?: string): string => given || process.env.POLYADIC_CACHE_DIR || "layout-cache";

/** The order in which options were written does not matter, and a typed array is its numbers. */
function canonical(_key: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const cacheKey = (...inputs: unknown[]): string =>
  sha256(JSON.stringify([CACHE_VERSION, ...inputs], canonical)).slice(0, 32);

/** The stored value, or undefined when the entry is absent, damaged or of another version. */
export function readEntry(folder: string, key: string): unknown {
  try {
    const entry = JSON.parse(readFileSync(join(folder, `${key}.json`), "utf8"));
    const sound =
      entry.version === CACHE_VERSION && entry.key === key && entry.sha256 === sha256(JSON.stringify(entry.value));
    return sound ? entry.value : undefined;
  } catch {
    return undefined;
  }
}

export function writeEntry(folder: string, key: string, value: unknown): void {
  const entry = { version: CACHE_VERSION, key, sha256: sha256(JSON.stringify(value)), value };
  writeAtomically(join(folder, `${key}.json`), JSON.stringify(entry));
}
