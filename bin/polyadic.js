#!/usr/bin/env node
import { existsSync } from "node:fs";

// Only a checkout has the bundler. An installed package runs lib/ as it was packed, and never writes to itself.
const bundler = new URL("../scripts/bundle.js", import.meta.url);
if (existsSync(bundler)) await (await import(bundler)).bundleIfStale();

const { main } = await import("../lib/cli.js");
await main(process.argv.slice(2));
