import type { StudyResponse } from "../response.ts";
import type { Recording } from "./fixations.ts";
import type { Fixation } from "./gaze.ts";

/** The tracker's reading in seconds at the moment of consent, or the date and time at which it read 0. */
export type Sync = number | string;

const DATE_AND_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;

export function parseSync(typed: string): Sync | undefined {
  if (/^-?\d+(\.\d+)?$/.test(typed)) return Number(typed);
  return DATE_AND_TIME.test(typed) && !Number.isNaN(Date.parse(typed)) ? typed : undefined;
}

/** The Unix time at which the tracker's clock read 0, and in words how that is known. */
function originOf(recording: Recording, response: StudyResponse, sync?: Sync): [number, string] | undefined {
  if (typeof sync === "number")
    return [Date.parse(response.consentedAt) - 1000 * sync, `consent was given at ${sync} s on the tracker's clock`];
  if (sync === undefined && recording.isAbsolute) return [0, "the times are Unix times"];
  const start = sync ?? recording.localStart;
  if (start === undefined) return undefined;
  // A time without a zone is that of the participant's computer, wherever the analysis runs.
  const isLocal = !DATE_AND_TIME.exec(start)![3];
  const origin = isLocal ? Date.parse(`${start}Z`) - 60_000 * response.utcOffsetMinutes : Date.parse(start);
  return Number.isNaN(origin) ? undefined : [origin, `the recording began at ${start}`];
}

/** A participant's fixations on the clock of their response. Undefined when nothing ties the two clocks. */
export function alignClocks(
  recording: Recording,
  response: StudyResponse,
  sync?: Sync,
): { fixations: Fixation[]; basis: string } | undefined {
  const [origin, basis] = originOf(recording, response, sync) ?? [];
  if (origin === undefined) return undefined;
  const { readings, inPixels } = recording;
  const fixations = readings.map(({ time, duration, x, y }) => ({ at: origin + time, ms: duration, x, y, inPixels }));
  return { fixations: fixations.sort((a, b) => a.at - b.at), basis: basis! };
}
