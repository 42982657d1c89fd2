import { beforeAll, expect, test } from "vitest";
import { openCase } from "../support/explorer.js";
import { buildSite } from "../support/site.js";
import { MODEST, pictureOf } from "./views-support.js";

let site;
beforeAll(async () => (site = await buildSite()));

test("the Gospels open in arches, and their story leads to a colouring and to another view", async () => {
  const page = await openCase(site, "gospel-words/", MODEST);
  await page.locator('[data-painted="arches"]').waitFor();
  expect((await pictureOf(page)).words).toContain("man, son");
  await page.getByRole("link", { name: "Colour the sets" }).click();
  await page.getByRole("region", { name: "Colour key" }).getByText("Matthew").waitFor();
  await page.getByRole("link", { name: "circle of pairs" }).click();
  await page.locator('[data-painted="circle"]').waitFor();
});
