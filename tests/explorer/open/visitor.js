import { openPage } from "../../support/browser.js";
import { painted } from "../../support/explorer.js";

export const PAPERS_CSV = `Title,Authors,Year
One,A; B; C,2019
Two,A; B; D; E,2020
Three,C; D; F,2021
Four,F; G,2021
Five,A; B; C; H,2022
`;

/** A ring of groups that takes long to draw at the best effort, for runs that must still be going. */
export const ringOf = (count) =>
  JSON.stringify(
    Array.from({ length: count }, (_, k) => [0, 1, 2, 7].map((step) => `v${(3 * k + step) % (3 * count)}`)),
  );

export async function visit(site, { query = "", ...options } = {}) {
  const page = await openPage(`${site.url}open/${query}`, { reducedMotion: "reduce", ...options });
  await page.locator("[data-ready]").waitFor();
  return page;
}

/** Chooses a file through the button, as a visitor does. */
export async function choose(page, name, content) {
  const opener = page.getByRole("button", { name: /^(Choose a file|Open another file)$/ });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), opener.click()]);
  await chooser.setFiles(content === undefined ? name : { name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export const report = (page) => page.getByRole("region", { name: "How it was read" });
export const control = (page, label) => report(page).getByLabel(label, { exact: true });
export const unfold = (page, title) => report(page).locator("summary", { hasText: title }).click();
export const shows = (page, text) => report(page).getByText(text).waitFor();

export async function type(page, label, text) {
  await control(page, label).fill(text);
  await page.keyboard.press("Enter");
}

/** What the explorer holds, once there is one. */
export async function drawn(page) {
  await painted(page);
  return page.evaluate(() => {
    const { state, coarsest } = document.querySelector("polyadic-explorer").explorer;
    const { scales } = state.model;
    const [primal, dual] = ["primal", "dual"].map((view) => [...scales.drawingAt(0, view).positions]);
    const labels = scales.hypergraph.hyperedges.map(({ label }) => label);
    return { labels, coarsest, marks: scales.marks, joint: scales.joint, scale: state.scale, primal, dual };
  });
}
