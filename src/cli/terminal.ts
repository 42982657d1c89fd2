import { constants } from "node:os";
import { CLEAR_LINE, printable, streamReporter } from "../pipeline/reporter.ts";
import type { Reporter } from "../pipeline/reporter.ts";

let handling = false;

/**
 * Turns Ctrl-C into an ordinary exit, so that workers end and temporary folders go. A handler waits for the main
 * thread, so it is not installed while a file is being read, when the signal's default ends the process at once.
 */
export function exitCleanlyOnInterrupt(): void {
  if (handling) return;
  handling = true;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.once(signal, () => {
      if (signal === "SIGINT") process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}Stopped.\n`);
      process.exit(128 + constants.signals[signal]);
    });
}

const toStandardError = streamReporter();

/** Progress and notices, on standard error. */
export const reporter: Reporter = {
  ...toStandardError,
  progress(task, stage, fraction) {
    exitCleanlyOnInterrupt();
    toStandardError.progress(task, stage, fraction);
  },
};

/** A result, on standard output. */
export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
