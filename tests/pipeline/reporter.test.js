import { expect, onTestFinished, test, vi } from "vitest";
import { CLEAR_LINE, streamReporter } from "../../src/pipeline/reporter.ts";

function record(stream, report) {
  const written = [];
  report(streamReporter({ ...stream, write: (text) => written.push(text) }));
  return written;
}

test("a terminal gets one line with every running task, cut to its width", () => {
  vi.stubEnv("TERM", "xterm");
  onTestFinished(() => void vi.unstubAllEnvs());
  const written = record({ isTTY: true, columns: 21 }, (reporter) => {
    reporter.progress("a", "one", 0.5);
    reporter.progress("b", "another", 0.25);
    reporter.finish("a");
  });
  expect(written).toEqual(["a: one 50%", "a: one 50% | b: anot", "b: another 25%"].map((line) => CLEAR_LINE + line));
});

test("a log gets whole lines without control characters, and is not flooded with progress", () => {
  const written = record({ isTTY: false }, (reporter) => {
    for (const fraction of [0, 0.1, 0.2]) reporter.progress("a", "one", fraction);
    reporter.say("bell\x07");
  });
  expect(written).toEqual(["a: one 0%\n", "bell\ufffd\n"]);
});
