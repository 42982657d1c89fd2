import { basename, resolve } from "node:path";
import type { Command } from "commander";
import { shownPath } from "../pipeline/files.ts";
import { print, reporter } from "./terminal.ts";

const NEXT_STEPS = `Next, in that folder:
  polyadic add <file>   makes a case study of your data
  polyadic dev          previews the site
To publish, install Polyadic there with npm, and push the folder with its package-lock.json to GitHub.`;

export function registerInit(program: Command): void {
  program
    .command("init")
    .description("start a site: a content folder and a GitHub Pages workflow")
    .argument("[folder]", "the site's folder", ".")
    .option("--title <text>", "the site's title (default: the folder's name)")
    .action(async (folder: string, { title }) => {
      const { initProject } = await import("../pipeline/scaffold.ts");
      for (const { path, written } of initProject(folder, title?.trim() || basename(resolve(folder)) || "Hypergraphs"))
        print(`${written ? "Wrote" : "Kept"} ${shownPath(path)}`);
      reporter.say(NEXT_STEPS);
    });
}
