import { once } from "node:events";
import { onTestFinished } from "vitest";
import { folderWith, projectPath, start } from "../support/cli.js";

/** The documented receiver on a free loopback port, until the test ends. */
export async function startReceiver(origin) {
  const folder = folderWith();
  const script = projectPath("docs/examples/study-receiver.js");
  const { child, done } = start(process.execPath, [script, "--origin", origin, "--folder", folder, "--port", "0"]);
  onTestFinished(() => child.kill() && done);
  const [line] = await once(child.stdout, "data");
  return { url: line.trim(), folder };
}
