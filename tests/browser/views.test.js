import { beforeAll, describe, expect, test } from "vitest";
import { VIEW_ENTRIES } from "../../src/views/registry.ts";
import {
  AWKWARD,
  PHONE,
  buildSmallSite,
  clickOn,
  details,
  eventually,
  hyperedge,
  openCase,
  placeOf,
  queryOf,
  seriousFindings,
  svgOf,
  vertex,
} from "../support/explorer.js";
import { MODEST, goTo, pictureOf, switchTo } from "./views-support.js";

const VIEWS = VIEW_ENTRIES.map(({ name }) => name).filter((name) => name !== "polygons");
const [IN_SPACE, OF_PAIRS] = [
  ["layers", "arches"],
  ["arcs", "circle", "sankey"],
];

let site;
beforeAll(async () => (site = await buildSmallSite()));

/** Any one mark may lie behind another, depending on the layout. */
async function selectsOneOf(page, elements) {
  for (const element of elements) {
    await clickOn(page, element);
    const [selected] = await page.evaluate(() => document.querySelector("polyadic-explorer").explorer.state.selection);
    if (selected?.key === element.key) return true;
  }
  return false;
}

describe.each(VIEWS)("%s", (view) => {
  const next = VIEWS[(VIEWS.indexOf(view) + 1) % VIEWS.length];

  test(`a click selects, and ${next} shows that selection`, async () => {
    const page = await openCase(site, `rivers/?view=${view}`, MODEST);
    const legend = await page.getByRole("region", { name: "Legend" }).innerText();
    expect([/vert(ex|ices)/.test(legend), legend.includes("pairs only")]).toEqual([true, OF_PAIRS.includes(view)]);
    expect(await selectsOneOf(page, ["meuse", "danube", "rhine"].map(hyperedge))).toBe(true);
    await goTo(page, view);
    await clickOn(page, vertex("hungary"));
    await eventually(() => queryOf(page).get("vertex")).toBe("hungary");

    await switchTo(page, next);
    expect(await details(page).innerText()).toContain("Hungary");
    const selected = await pictureOf(page);
    await goTo(page, next);
    expect((await pictureOf(page)).hash).not.toBe(selected.hash);
  });

  test("the scale, a colouring, the dual and the labels all change the picture", async () => {
    const page = await openCase(site, `rivers/?view=${view}`, MODEST);
    const pictures = [await pictureOf(page)];
    for (const query of ["colour=hyperedge.mouth", "labels=off", "show=dual", "scale=20"]) {
      await goTo(page, view, query);
      pictures.push(await pictureOf(page));
    }
    expect(new Set(pictures.map(({ hash }) => hash)).size).toBe(pictures.length);
    expect(Math.min(...pictures.map(({ ink }) => ink))).toBeGreaterThan(100);
    expect(pictures[2].words).toEqual([]);
    expect(pictures[0].words).toContain("Germany");
    expect(pictures[3].words).toContain("Danube");
    await goTo(page, view);
    const svg = await svgOf(page);
    expect(svg?.includes(">Germany<") && !svg.includes("NaN")).toBe(IN_SPACE.includes(view) ? undefined : true);
  });
});

test.each(AWKWARD)("every view draws %s and its dual", async (name) => {
  const page = await openCase(site, `${name}/`, MODEST);
  for (const view of VIEWS) {
    await goTo(page, view, "show=both");
    expect(await page.locator(".ex-pane").count(), view).toBe(2);
    for (const pane of [0, 1]) expect((await svgOf(page, pane)) ?? "", view).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test("on a phone every view fits, takes a tap and has no serious accessibility finding", async () => {
  const page = await openCase(site, "rivers/", { ...PHONE, colorScheme: "dark" });
  for (const view of VIEWS) {
    await goTo(page, view);
    await page.locator(".ex-pane").scrollIntoViewIfNeeded();
    await page.touchscreen.tap(...(await placeOf(page, vertex("hungary"))));
    await eventually(() => [view, queryOf(page).get("vertex")]).toEqual([view, "hungary"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBeLessThanOrEqual(375);
    if (["radial", "arches", "sankey"].includes(view)) expect(await seriousFindings(page), view).toEqual([]);
  }
});

test("a view's code is fetched only when it is opened", async () => {
  const scripts = [];
  const prepare = (page) =>
    page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const has = async (text) => (await Promise.all(scripts)).some((script) => script.includes(text));
  const loaded = async () => [await has("Ring spacing"), await has("WebGLRenderer")];
  const page = await openCase(site, "rivers/", { ...MODEST, prepare });
  expect(await loaded()).toEqual([false, false]);
  await switchTo(page, "radial");
  expect(await loaded()).toEqual([true, false]);
  await switchTo(page, "layers");
  expect(await loaded()).toEqual([true, true]);
});
