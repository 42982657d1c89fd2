import { fileURLToPath } from "node:url";

/** A path in the folder of third-party data and tools that may lie beside the checkout. */
export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
