// Prints the co-authorship of Libxc's bibliography as HIF. See content/cases/density-functionals/EXTRACTION.md.
import { readFileSync } from "node:fs";
import { writeHif } from "../../src/formats/hif-writer.ts";
import { readHypergraph } from "../../src/formats/read.ts";
import { HypergraphBuilder } from "../../src/hypergraph/builder.ts";
import { folded, slug } from "./slug.ts";

/** Perdew's co-author Yue Wang appears surname first on their paper of 1986. */
const RESPELLED: Record<string, string> = { "W. Yue": "Y. Wang" };
/** The rule of initials would take these for Ying Wang and Soumen Ghosh, who publish decades later in another group. */
const KEPT_APART = ["Y. Wang", "S. K. Ghosh"];

const wordsOf = (name: string): string[] => folded(name).match(/[a-z]+/g) ?? [];

/** The same surname, and given names that agree as far as both go, an initial standing for a name. */
function mayBeOnePerson(a: string, b: string): boolean {
  if (KEPT_APART.includes(a) || KEPT_APART.includes(b)) return a === b;
  const [first, second] = [wordsOf(a), wordsOf(b)];
  if (first.pop() !== second.pop()) return false;
  const agree = (x: string, y: string = x): boolean => x === y || x === y[0] || y === x[0];
  return first.every((word, at) => agree(word, second[at]));
}

const fullness = (name: string): number => wordsOf(name).join("").length + name.normalize("NFD").length / 100;

const { hypergraph } = await readHypergraph(readFileSync(process.argv[2]), "libxc.bib");
const spellings = hypergraph.vertices.map(({ label }) => RESPELLED[label] ?? label.replace(/\.(?=[A-Z])/g, ". "));

/** The fullest spelling of a name, unless it could stand for two people. */
function fullestSpelling(name: string): string {
  const matches = spellings.filter((other) => mayBeOnePerson(name, other));
  if (matches.some((a) => matches.some((b) => !mayBeOnePerson(a, b)))) {
    console.error(`Ambiguous, so left as it is: ${name} (${matches.join(", ")})`);
    return name;
  }
  return matches.reduce((best, other) => (fullness(other) > fullness(best) ? other : best));
}

const people = spellings.map(fullestSpelling);
const builder = new HypergraphBuilder();
const seenDois = new Set<unknown>();
hypergraph.hyperedges.forEach(({ id, label, attrs: { year, doi, booktitle } }, paper) => {
  const authors = hypergraph.members[paper].map((vertex) => people[vertex]);
  if (!authors.length || (doi && seenDois.has(doi))) return console.error(`Left out: ${id}`);
  seenDois.add(doi);
  const title = label === id ? `In: ${booktitle}` : label;
  builder.add("hyperedge", slug(String(id)), { label: title, attrs: { year, ...(doi && { doi }) } });
  for (const name of authors) {
    builder.add("vertex", slug(name), { label: name });
    builder.join(slug(String(id)), slug(name));
  }
});
hypergraph.vertices.forEach(({ label }, vertex) => {
  if (label !== people[vertex]) console.error(`${label} = ${people[vertex]}`);
});
process.stdout.write(writeHif(builder.build({ source: "libxc.bib, from Libxc 5.2.3" })));
