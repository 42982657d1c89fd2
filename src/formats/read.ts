import { incidenceCount } from "../hypergraph/hypergraph.ts";
import { decodeText } from "./decode.ts";
import { detectTextFormat, isWorkbook } from "./detect.ts";
import { LIMITS } from "./limits.ts";
import type { Format, ReadOptions } from "./options.ts";
import { PLAIN_NOUNS } from "./reading.ts";
import type { Reading } from "./reading.ts";
import { Source } from "./source.ts";
import { counted, grouped, mebibytes } from "./wording.ts";

export interface ReadResult extends Omit<Reading, "nouns" | "how"> {
  format: Format;
  /** Such as "412 papers, 1,030 authors, members from column Authors". */
  summary: string;
  /** Whatever was assumed, merged or left out, a sentence each. */
  notices: string[];
  /** The options as they were detected. */
  detected: ReadOptions;
}

/** Each reader is loaded when a file needs it, so that no format pays for the libraries of another. */
async function readAs(format: Format, text: string, source: Source): Promise<Reading> {
  switch (format) {
    case "er":
      return (await import("./er-reader.ts")).readEr(text, source);
    case "hif":
    case "json": {
      const [{ readJson }, { readHif }] = await Promise.all([import("./json.ts"), import("./hif-reader.ts")]);
      source.detected.format = "hif";
      return readJson(text, source, (document) => readHif(document, source));
    }
    case "bibtex":
      return (await import("./bibtex-reader.ts")).readBibtex(text, source);
    default:
      return source.fail(`the format ${format} cannot be read.`);
  }
}

async function readBytes(bytes: Uint8Array, source: Source): Promise<Reading> {
  if (isWorkbook(bytes, source)) source.fail("workbooks cannot be read.");
  const text = decodeText(bytes, source);
  if (!text.trim()) source.fail("the file is empty.");
  source.detected.format = source.options.format ?? detectTextFormat(text, source.fileName);
  return readAs(source.detected.format, text, source);
}

function summarise({ hypergraph, nouns = PLAIN_NOUNS, how }: Reading): string {
  const counts = [
    counted(hypergraph.hyperedges.length, ...nouns.hyperedge),
    counted(hypergraph.vertices.length, ...nouns.vertex),
  ];
  return [...counts, ...(how ? [how] : [])].join(", ");
}

/** Reads a file of any supported format. Throws an `InputError` that names the file, the line and the cause. */
export async function readHypergraph(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const source = new Source(fileName, options);
  if (bytes.length > LIMITS.fileBytes)
    source.fail(`the file has ${mebibytes(bytes.length)}, and the limit is ${mebibytes(LIMITS.fileBytes)}.`);
  const reading = await readBytes(bytes, source);
  if (incidenceCount(reading.hypergraph) > LIMITS.incidences)
    source.fail(`the file has more than ${grouped(LIMITS.incidences)} memberships, which is the limit.`);

  const summary = summarise(reading);
  delete reading.nouns;
  delete reading.how;
  const { notices, detected } = source;
  return { ...reading, format: detected.format as Format, summary, notices, detected };
}
