import type { CsvValue } from "../../formats/csv-writer.ts";
import { eventsOf } from "../response.ts";
import type { TrialEvent } from "../response.ts";
import type { Answer, Study } from "../study.ts";
import type { Verdict } from "./intake.ts";
import { MEASURES, changesOfAnswer } from "./observations.ts";
import type { Observation } from "./observations.ts";
import { cellsOfConditions, cellsOfTask, dwellOf, talliesOf } from "./statistics.ts";

export interface Analysis {
  study: Study;
  verdicts: readonly Verdict[];
  observations: readonly Observation[];
  /** What a reader of the figures should know, a sentence each. */
  notices: readonly string[];
}

export const isSimulated = ({ observations }: Analysis): boolean =>
  observations.some(({ response }) => response.simulated);

const rounded = (value: number | null | undefined): number | null =>
  value === null || value === undefined ? null : Number(value.toFixed(6));
const bit = (value: boolean | null): number | null => (value === null ? null : Number(value));
const cellOf = (answer: Answer | null): CsvValue => (Array.isArray(answer) ? JSON.stringify(answer) : answer);

function table<Row>(rows: readonly Row[], columns: Record<string, (row: Row) => CsvValue>): CsvValue[][] {
  return [Object.keys(columns), ...rows.map((row) => Object.values(columns).map((value) => value(row)))];
}

const TRIAL: Record<string, (row: Observation) => CsvValue> = {
  participant: ({ response }) => response.participant,
  simulated: ({ response }) => bit(response.simulated),
  phase: ({ task }) => task.phase,
  task: ({ task }) => task.id,
  condition: ({ trial }) => trial.condition,
};

const trialTable = (observations: readonly Observation[]): CsvValue[][] =>
  table(observations, {
    ...TRIAL,
    position: ({ position }) => position,
    case: ({ task }) => task.case,
    outcome: ({ trial }) => trial.outcome,
    answer: ({ trial }) => cellOf(trial.answer),
    expected: ({ key }) => key && (key.length === 1 ? cellOf(key[0]) : key.map(cellOf).join(" or ")),
    correct: ({ right }) => bit(right),
    confidence: ({ trial }) => trial.confidence,
    seconds: ({ trial }) => trial.ms / 1000,
    hidden_seconds: ({ trial }) => trial.hiddenMs / 1000,
    answer_changes: ({ trial }) => changesOfAnswer(trial),
    reloads: ({ trial }) => eventsOf(trial, "resume").length,
    selected: ({ trial }) => bit(eventsOf(trial, "select").length > 0),
    zoomed: ({ trial }) => bit(eventsOf(trial, "zoom").length > 0),
    changed_scale: ({ trial }) => bit(eventsOf(trial, "scale").length > 0),
    viewport_width: ({ trial }) => eventsOf(trial, "frame").at(0)?.viewport[2],
    viewport_height: ({ trial }) => eventsOf(trial, "frame").at(0)?.viewport[3],
  });

function detailOf(event: TrialEvent): string {
  const own = Object.entries(event).filter(([name]) => !["type", "ms", "at"].includes(name));
  return own.length > 0 ? JSON.stringify(Object.fromEntries(own)) : "";
}

/** The tidy tables, by file name. */
export function tablesOf(analysis: Analysis): Record<string, CsvValue[][]> {
  const { study, verdicts, observations } = analysis;
  const simulated = (): CsvValue => bit(isSimulated(analysis));
  const cells = [
    ...study.tasks.flatMap((task) => cellsOfTask(observations, task)),
    ...cellsOfConditions(observations, study),
  ];
  const tallies = study.tasks.flatMap((task) => talliesOf(observations, task).map((tally) => ({ task, ...tally })));
  const dwells = observations.flatMap((each) =>
    MEASURES.flatMap((measure) => dwellOf(each, measure).map((dwell) => ({ ...each, measure, dwell }))),
  );
  const events = observations.flatMap((each) => each.trial.events.map((event) => ({ ...each, event })));
  return {
    "trials.csv": trialTable(observations),
    "summary.csv": table(cells, {
      task: ({ task }) => task?.id,
      condition: ({ condition }) => condition,
      participants: ({ participants }) => participants,
      accuracy: ({ accuracy }) => rounded(accuracy?.mean),
      accuracy_se: ({ accuracy }) => rounded(accuracy?.error),
      seconds: ({ seconds }) => rounded(seconds.mean),
      seconds_se: ({ seconds }) => rounded(seconds.error),
      confidence: ({ confidence }) => rounded(confidence?.mean),
      confidence_se: ({ confidence }) => rounded(confidence?.error),
      simulated,
    }),
    "choices.csv": table(tallies, {
      task: ({ task }) => task.id,
      condition: ({ condition }) => condition,
      option: ({ option }) => option,
      count: ({ count }) => count,
      share: ({ share }) => rounded(share),
      simulated,
    }),
    "dwell.csv": table(dwells, {
      ...TRIAL,
      correct: ({ right }) => bit(right),
      measure: ({ measure }) => measure,
      place: ({ dwell }) => dwell.place,
      seconds: ({ dwell }) => rounded(dwell.ms / 1000),
      share: ({ dwell }) => rounded(dwell.share),
    }),
    "events.csv": table(events, {
      ...TRIAL,
      seconds: ({ event }) => event.ms / 1000,
      time: ({ event }) => new Date(event.at).toISOString(),
      event: ({ event }) => event.type,
      detail: ({ event }) => detailOf(event),
    }),
    "files.csv": table(verdicts, {
      file: ({ file }) => file,
      status: ({ status }) => status,
      detail: ({ detail }) => detail,
      participant: ({ response }) => response?.participant,
      simulated: ({ response }) => bit(response?.simulated ?? null),
      response_id: ({ response }) => response?.id,
      revision: ({ response }) => response?.revision,
      consented_at: ({ response }) => response?.consentedAt,
      finished_at: ({ response }) => response?.finishedAt,
      PROLIFIC_PID: ({ response }) => response?.prolific.PROLIFIC_PID,
      STUDY_ID: ({ response }) => response?.prolific.STUDY_ID,
      SESSION_ID: ({ response }) => response?.prolific.SESSION_ID,
    }),
  };
}
