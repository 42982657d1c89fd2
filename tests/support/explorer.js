import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "vitest";
import { openPage } from "./browser.js";
import { projectPath } from "./cli.js";
import { manifest } from "./content.js";
import { riversCase } from "./rivers.js";
import { buildSite } from "./site.js";

export const AWKWARD = readdirSync(projectPath("tests/support/awkward"))
  .filter((name) => name.endsWith(".hif.json"))
  .map((name) => name.replace(".hif.json", ""));

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

/** A site under a base path, with the rivers, a ring and every awkward file as case studies. */
export function buildSmallSite() {
  const awkward = AWKWARD.flatMap((name) => [
    [`cases/${name}/data.hif.json`, readFileSync(projectPath(`tests/support/awkward/${name}.hif.json`), "utf8")],
    [`cases/${name}/index.md`, `---\nversion: 1\ntitle: ${name}\ndata: data.hif.json\n---\n`],
  ]);
  // A ring of triangles that share sides cannot be simplified without mergers.
  const ring = {
    "cases/ring/data.csv": "g1,A,B,C\ng2,B,C,D\ng3,C,D,E\ng4,D,E,A\ng5,E,A,B\n",
    "cases/ring/index.md": manifest({ title: "Ring" }),
  };
  const content = {
    ...ring,
    "site.yaml": "version: 1\ntitle: Small cases\n",
    ...riversCase,
    ...Object.fromEntries(awkward),
  };
  return buildSite({ content, base: "/some/where/" });
}

export const painted = (page) => page.waitForFunction(() => document.querySelector("polyadic-explorer")?.explorer);

/** A case page whose explorer has been drawn. Motion is reduced unless asked for, so that nothing is in flight. */
export async function openCase(site, path, options = {}) {
  const page = await openPage(`${site.url}cases/${path}`, { reducedMotion: "reduce", ...options });
  await painted(page);
  return page;
}

/** Polls patiently, since the machine may be busy. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

export const vertex = (key) => ({ side: "vertex", key });
export const hyperedge = (key) => ({ side: "hyperedge", key });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const details = (page) => page.getByRole("region", { name: "Details" });
export const slider = (page) => page.getByRole("slider", { name: "Scale" });
export const queryOf = (page) => new URL(page.url()).searchParams;

/** Each pane's view, scale, camera and rectangle. */
export const panesOf = (page) =>
  page.evaluate(() =>
    document
      .querySelector("polyadic-explorer")
      .explorer.panes()
      .map(({ view, scale, camera, rectangle }) => ({ view, scale, camera, rectangle: rectangle.toJSON() })),
  );

/** Where an element is drawn in a pane, in the viewport's coordinates, or null. */
export const placeOf = (page, element, pane = 0) =>
  page.evaluate(
    ([element, index]) => {
      const pane = document.querySelector("polyadic-explorer").explorer.panes()[index];
      const place = pane.locate(element);
      return place && [place[0] + pane.rectangle.left, place[1] + pane.rectangle.top];
    },
    [element, pane],
  );

/** A pane's picture as SVG text. */
export const svgOf = (page, pane = 0) =>
  page.evaluate((index) => document.querySelector("polyadic-explorer").explorer.panes()[index].toSvg(), pane);

export const pixelsOf = (page, pane = 0) =>
  page
    .locator(".ex-pane canvas")
    .nth(pane)
    .evaluate((canvas) => canvas.toDataURL());

export async function clickOn(page, element, { pane = 0, shift = false } = {}) {
  if (shift) await page.keyboard.down("Shift");
  await page.mouse.click(...(await placeOf(page, element, pane)));
  if (shift) await page.keyboard.up("Shift");
}

export async function dragThrough(page, start, ...places) {
  await page.mouse.move(...start);
  await page.mouse.down();
  for (const place of places) await page.mouse.move(...place, { steps: 3 });
  await page.mouse.up();
}

/** Opens the tables or a panel, such as "Filter", and waits for its content. */
export async function openFold(page, title) {
  const isTables = title === "Tables";
  const panel = isTables ? page.locator(".ex-tables .ex-panel") : page.getByRole("group", { name: `${title} panel` });
  if (!(await panel.isVisible()))
    await page.locator(isTables ? ".ex-tables summary" : ".ex-tab", { hasText: title }).click();
  await panel.locator(":is(button, select, input):visible").first().waitFor();
  return panel;
}

export async function downloadFrom(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** What axe-core rates serious or critical on the page as it is now. */
export async function seriousFindings(page) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}
