/**
 * Milliseconds that the page's thread works on each pan and each slider step: the event's handlers and the frame that
 * draws both panes. The thread's own clock leaves out the time that other processes take from it.
 */
export async function timeGestures(page) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["blink.user_timing"] });
  await page.evaluate(markGestures);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const times = { pan: [], step: [] };
  for (const { name, tts } of traceEvents) {
    const [, edge, gesture, k] = name.match(/^(begin|end) (pan|step) (\d+)$/) ?? [];
    if (edge) times[gesture][k - 1] = (times[gesture][k - 1] ?? 0) + ((edge === "end" ? 1 : -1) * tts) / 1000;
  }
  return { pans: times.pan, steps: times.step };
}

// The rest runs inside a case page.

/** Pans and steps the slider, and marks in the trace where each sample's handlers and frame begin and end. */
async function markGestures() {
  const SAMPLES = 41;
  const nextFrame = requestAnimationFrame.bind(window);
  let current = "";
  function marked(work) {
    performance.mark(`begin ${current}`);
    work();
    performance.mark(`end ${current}`);
  }
  window.requestAnimationFrame = (draw) => nextFrame((time) => marked(() => draw(time)));
  async function sample(name, act) {
    for (let k = 1; k <= SAMPLES; k++) {
      current = `${name} ${k}`;
      marked(() => act(k));
      await new Promise(nextFrame);
    }
  }

  const canvas = document.querySelector(".ex-pane canvas");
  const { left, top } = canvas.getBoundingClientRect();
  const mouse = (type, k) =>
    canvas.dispatchEvent(
      new MouseEvent(type, { bubbles: true, view: window, clientX: left + 200 + k, clientY: top + 200 }),
    );
  mouse("mousedown", 0);
  await sample("pan", (k) => mouse("mousemove", k));
  mouse("mouseup", SAMPLES);
  if (!document.querySelector("polyadic-explorer").explorer.panes()[0].camera) throw new Error("The pane did not pan.");

  const slider = document.querySelector(".ex-track input");
  await sample("step", (k) => {
    slider.value = k;
    slider.dispatchEvent(new Event("input"));
  });
  window.requestAnimationFrame = nextFrame;
}

/** Milliseconds from pressing Refine to its report, for vertices spread evenly through the data. */
export async function timeRefinements() {
  const SAMPLES = 16;
  const { explorer } = document.querySelector("polyadic-explorer");
  const { vertices } = await (await fetch("joint.json")).json();
  const [button, report] = [document.querySelector(".ex-refine .primary"), document.querySelector(".ex-report")];
  const times = [];
  for (let k = 0; k < SAMPLES; k++) {
    const { id } = vertices[Math.floor(((k + 0.5) * vertices.length) / SAMPLES)];
    await explorer.go(`?vertex=${encodeURIComponent(id)}`);
    // The flight to the vertex would compete with what is measured.
    await new Promise((resolve) => setTimeout(resolve, 800));
    const start = performance.now();
    button.click();
    await new Promise((resolve) => new MutationObserver(resolve).observe(report, { childList: true }));
    times.push(performance.now() - start);
    if (!report.textContent.startsWith("Primal")) throw new Error(`Refine failed: ${report.textContent}`);
  }
  return times;
}
