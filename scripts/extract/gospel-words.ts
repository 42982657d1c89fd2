// Prints the sets of words that often share a verse of the Gospels, as HIF. See content/cases/gospel-words/EXTRACTION.md.
import { readFileSync } from "node:fs";
import { writeHif } from "../../src/formats/hif-writer.ts";
import { HypergraphBuilder } from "../../src/hypergraph/builder.ts";

/** The share of all verses that a pair must reach, as in Lim 2017. Larger sets are rarer, so they need half of it. */
const PAIR_SUPPORT = 0.0035;
const BOOKS: Record<string, string> = { Mat: "Matthew", Mark: "Mark", Luke: "Luke", John: "John" };

const GRAMMAR = `a about above after again against all also am among an and another any are art as at be because been
  before being both but by can cannot could did do doest doeth done down even ever every for forth from had hast hath
  have having he her here him himself his how i if in into is it lest let many may me might mine more much must my
  neither no none nor not now o of off on one only or other our out over own s same shall shalt she should so some such
  than that the thee their them themselves then there therefore thereof these they thine thing things this those thou
  through thus thy thyself till to until unto up upon us was we were what whatsoever when where whether which while who
  whom whose whosoever why will wilt with would ye yet you your yourselves`;
/** The verbs that carry the narrative from one speech or place to the next. */
const NARRATION = `answer answered answering away behold came come cometh go pass said saith say saying spake went`;
const STOP_WORDS = new Set(`${GRAMMAR} ${NARRATION}`.split(/\s+/));

interface WordSet {
  words: string[];
  verses: number[];
}

const verses = readFileSync(process.argv[2], "utf8")
  .trim()
  .split("\n")
  .map((line) => {
    const [, book, place, text] = line.match(/^([A-Za-z]+)(\d+:\d+) (.*)$/)!;
    return { book: BOOKS[book], place, words: text.match(/[A-Za-z]+/g)! };
  });
const [leastForPair, least] = [PAIR_SUPPORT, PAIR_SUPPORT / 2].map((share) => Math.ceil(share * verses.length));

function commonest(values: string[]): string {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

const versesOf = new Map<string, Set<number>>();
verses.forEach(({ words }, verse) => {
  for (const word of words.map((each) => each.toLowerCase()))
    if (!STOP_WORDS.has(word)) versesOf.set(word, (versesOf.get(word) ?? new Set()).add(verse));
});
const vocabulary = [...versesOf.keys()].filter((word) => versesOf.get(word)!.size >= least).sort();

/** No set is more frequent than its subsets, so only frequent sets need be extended. */
const frequent = vocabulary.map((word): WordSet => ({ words: [word], verses: [...versesOf.get(word)!] }));
for (const set of frequent)
  for (const word of vocabulary.filter((each) => each > set.words.at(-1)!)) {
    const shared = set.verses.filter((verse) => versesOf.get(word)!.has(verse));
    if (shared.length >= least) frequent.push({ words: [...set.words, word], verses: shared });
  }

const extendsWithoutLoss = (larger: WordSet, set: WordSet): boolean =>
  larger !== set && larger.verses.length === set.verses.length && set.words.every((w) => larger.words.includes(w));
const closed = frequent
  .filter(({ words, verses }) => words.length > 2 || (words.length === 2 && verses.length >= leastForPair))
  .filter((set) => !frequent.some((other) => extendsWithoutLoss(other, set)))
  .sort((a, b) => b.verses.length - a.verses.length);

const tokens = verses.flatMap(({ words }) => words);
const spelling = (word: string): string => commonest(tokens.filter((token) => token.toLowerCase() === word));

const builder = new HypergraphBuilder();
for (const word of [...new Set(closed.flatMap(({ words }) => words))].sort())
  builder.add("vertex", word, { label: spelling(word), weight: versesOf.get(word)!.size });
for (const set of closed) {
  const books = set.verses.map((verse) => verses[verse].book);
  const counts = Object.values(BOOKS).map((book) => [book, books.filter((each) => each === book).length]);
  const { book, place } = verses[set.verses[0]];
  builder.add("hyperedge", set.words.join("-"), {
    label: set.words.map(spelling).join(", "),
    weight: set.verses.length,
    attrs: { "main Gospel": commonest(books), "first verse": `${book} ${place}`, ...Object.fromEntries(counts) },
  });
  for (const word of set.words) builder.join(set.words.join("-"), word);
}
console.error(`${verses.length} verses, ${STOP_WORDS.size} stop words, thresholds ${leastForPair} and ${least}.`);
process.stdout.write(writeHif(builder.build({ source: "The King James Version, from Debian's bible-kjv-text 4.38" })));
