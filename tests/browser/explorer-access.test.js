import { beforeAll, expect, test } from "vitest";
import { openPage } from "../support/browser.js";
import {
  PHONE,
  buildSmallSite,
  button,
  details,
  eventually,
  openCase,
  openFold,
  panesOf,
  placeOf,
  seriousFindings,
  slider,
  svgOf,
  vertex,
} from "../support/explorer.js";

let site;
beforeAll(async () => void (site = await buildSmallSite()));

const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
const SETTINGS = [
  ["light, on a desktop", { colorScheme: "light" }],
  ["dark, on a phone", { colorScheme: "dark", ...PHONE }],
];

test.each(SETTINGS)("a case page has no serious finding and fits, whichever panel is open: %s", async (_, options) => {
  const query = "vertex=france&filter.degree=2..&filter.hyperedge.mouth=North+Sea&colour=degree&compare=4";
  const page = await openCase(site, `rivers/?${query}`, options);
  for (const title of ["Colour", "Overlap", "Filter", "Layout", "Edit", "Export", "Tables"]) {
    await openFold(page, title);
    expect([title, await seriousFindings(page), await overflowOf(page)]).toEqual([title, [], 0]);
  }
  await page.getByRole("combobox", { name: "Search" }).fill("r");
  expect(await seriousFindings(page)).toEqual([]);
  expect(await overflowOf(page)).toBe(0);
});

test.each(SETTINGS)("the other pages have no serious finding and fit: %s", async (_, options) => {
  const page = await openPage(site.url, options);
  for (const path of ["", "how-to-read/", "404.html", "cases/nothing/", "cases/rivers/?embed=on"]) {
    await page.goto(site.url + path);
    if (path.startsWith("cases")) await page.waitForSelector("[data-painted]");
    expect([path, await seriousFindings(page), await overflowOf(page)]).toEqual([path, [], 0]);
  }
});

test("the keyboard alone zooms, pans, visits and selects", async () => {
  const page = await openCase(site, "rivers/?view=primal");
  await page.getByRole("combobox", { name: "Search" }).focus();
  while ((await page.evaluate(() => document.activeElement.role)) !== "application") await page.keyboard.press("Tab");
  for (const key of ["+", "ArrowRight"]) await page.keyboard.press(key);
  const [{ camera }] = await panesOf(page);
  expect([camera[0] > 0, camera[2]]).toEqual([true, 1.6]);
  for (const key of ["0", "n", "n", "Enter"]) await page.keyboard.press(key);
  expect(await details(page).locator(".ex-name").innerText()).toBe(
    await page.locator(".ex-tooltip strong").innerText(),
  );
  await page.keyboard.press("Escape");
  expect(await details(page).locator(".ex-name").count()).toBe(0);
});

test("on a phone a tap selects, a pinch zooms, and a finger then pans and moves", async () => {
  const page = await openCase(site, "rivers/?view=primal", PHONE);
  const device = await page.context().newCDPSession(page);
  async function touch(...moments) {
    for (const [k, places] of [...moments, []].entries()) {
      const type = k === 0 ? "touchStart" : places.length > 0 ? "touchMove" : "touchEnd";
      await device.send("Input.dispatchTouchEvent", { type, touchPoints: places.map(([x, y], id) => ({ x, y, id })) });
    }
  }
  const swipe = ([x, y]) => touch(...[0, 20, 40].map((step) => [[x, y + step]]));
  const [x, y] = await placeOf(page, vertex("germany"));
  await page.touchscreen.tap(x + 3, y + 2);
  expect(await details(page).locator(".ex-name").innerText()).toBe("Germany");
  await touch(
    ...[20, 35, 50].map((reach) => [
      [x - reach, y],
      [x + reach, y],
    ]),
  );
  await eventually(async () => (await panesOf(page))[0].camera?.[2]).toBeCloseTo(2.5, 1);
  await swipe([x, y]);
  await eventually(async () => (await placeOf(page, vertex("germany")))[1]).toBeCloseTo(y + 40, -1);
  await button(page, "Move").tap();
  await swipe(await placeOf(page, vertex("germany")));
  await page.getByText("1 local edit").waitFor();
});

test.each([
  ["no-preference", true],
  ["reduce", false],
])("with motion set to %s, a change of scale is animated: %s", async (reducedMotion, isAnimated) => {
  const page = await openCase(site, "rivers/?view=primal", { reducedMotion });
  // With the clock stopped, an animated pane still shows the scale before.
  const changesAtOnce = await slider(page).evaluate((input) => {
    const [pane] = document.querySelector("polyadic-explorer").explorer.panes();
    const now = performance.now();
    performance.now = () => now;
    input.value = input.max;
    input.dispatchEvent(new Event("input"));
    const first = pane.toCanvas(1).toDataURL();
    performance.now = () => now + 5000;
    return first === pane.toCanvas(1).toDataURL();
  });
  expect(changesAtOnce).toBe(!isAnimated);
});

test("the theme switch repaints the drawing and is remembered", async () => {
  const page = await openCase(site, "rivers/");
  await button(page, "Switch between light and dark").click();
  await eventually(() => svgOf(page)).toContain("#e9e7e2");
  await page.goto(site.url);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe("dark");
});
