/** Software WebGL pays for every pixel. */
export const MODEST = { viewport: { width: 1000, height: 760 } };

const paintedAs = (page, view) => page.locator(`[data-painted="${view}"]`).waitFor();
export const nextFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Through the menu, as a reader does. */
export async function switchTo(page, view) {
  await page.locator("select", { has: page.locator('option[value="radial"]') }).selectOption(view);
  await paintedAs(page, view);
}

/** As a link does, so whatever the query leaves out is reset. */
export async function goTo(page, view, query = "") {
  await page.evaluate((to) => document.querySelector("polyadic-explorer").explorer.go(to), `?view=${view}&${query}`);
  await paintedAs(page, view);
}

/** The first pane as it is exported: a hash of its pixels, how many of them are inked, and the words written on it. */
export const pictureOf = (page) =>
  page.evaluate(() => {
    const [words, { prototype }] = [[], CanvasRenderingContext2D];
    const { fillText } = prototype;
    prototype.fillText = function (text, ...place) {
      words.push(text);
      fillText.call(this, text, ...place);
    };
    const canvas = document.querySelector("polyadic-explorer").explorer.panes()[0].toCanvas(1);
    prototype.fillText = fillText;
    const pixels = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    const hash = pixels.reduce((sum, pixel) => (Math.imul(sum, 31) + pixel) | 0, 0);
    return { hash, ink: pixels.filter(Boolean).length, words };
  });
