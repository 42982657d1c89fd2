import { defineConfig } from "astro/config";
import { bundleIfStale } from "./scripts/bundle.js";

await bundleIfStale();
const { polyadic } = await import("./lib/integration.js");

export default defineConfig({ integrations: [polyadic({ content: "content" })] });
