import MiniSearch from 'minisearch';
import { isReference, type Page, type Section, sectionsOf } from './sections';
import { keyWordsOf, pairsOf, stem, synonymsOf, wordsOf } from './words';

const MOST = 8;
const MOST_OF_ONE_PAGE = 2;
/** How much pages count that repeat the guides' words, or are not about using the library. */
const WEIGHTS: [RegExp, number][] = [
  [/^reference/, 0.4],
  [/architecture$/, 0.4],
  [/(performance|moving-over)$/, 0.7],
];

/** Finds the sections of the manual and the reference that answer a query. */
export class SearchIndex {
  private readonly sections: Section[];
  private readonly pairs: Set<string>[];
  private readonly words = new MiniSearch({
    fields: ['title', 'topic', 'subjects', 'prose', 'code'],
    tokenize: wordsOf,
    processTerm: stem,
    searchOptions: {
      tokenize: (word) => [word],
      boost: { title: 4, topic: 1.5, subjects: 1.5, code: 0.3 },
    },
  });
  /** The exports, by their names and selectors. */
  private readonly names = new MiniSearch({ fields: ['names'], storeFields: ['hrefs'] });

  constructor(pages: readonly Page[]) {
    this.sections = pages.flatMap(sectionsOf);
    this.pairs = this.sections.map(({ prose }) => new Set(pairsOf(keyWordsOf(prose))));
    this.words.addAll(
      this.sections.map((section, id) => ({
        ...section,
        id,
        title: section.heading || section.page,
        topic: section.heading ? section.page : section.address.split('/')[1],
      })),
    );
    this.names.addAll(pages.filter(isReference).map(toExport));
  }

  /** The best first. */
  search(query: string): Section[] {
    const words = keyWordsOf(query);
    const found = [...this.byName(query, words), ...this.byWords(words)];
    const kept: Section[] = [];
    for (const section of found) {
      const ofPage = kept.filter(({ address }) => address === section.address);
      // Classes that share a base class have the same members.
      const isRepeated = kept.some(({ prose }) => prose === section.prose);
      if (!isRepeated && ofPage.length < MOST_OF_ONE_PAGE && kept.push(section) === MOST) break;
    }
    return kept;
  }

  /** The guide and the reference of the export that the words name, if they do. */
  private byName(query: string, words: string[]): Section[] {
    const name = query.includes('*dissolve') ? 'DissolveValue' : words.join('').replaceAll('-', '');
    const found = this.names.search(name, { fuzzy: name.length > 8 && 1 });
    // Only their spelling tells `DISSOLVE_CAROUSEL` from `DissolveCarousel`.
    const best = found.find(({ id }) => id === `reference/${query.trim()}`) ?? found[0];
    return this.sections.filter(({ href }) => best?.['hrefs'].includes(href));
  }

  private byWords(typed: string[]): Section[] {
    const words = typed.flatMap((word) => (this.has(word) ? word : word.split('-')));
    const matches = words.map((word, at) => this.scoresFor(word, at === words.length - 1));
    const rarities = matches.map(({ size }) =>
      size ? Math.log(1 + this.sections.length / size) : 0,
    );
    const pairs = pairsOf(words);
    const ranked = this.sections.map((section, id) => {
      const score = sum(matches.map((scores) => scores.get(id) ?? 0));
      // One common word in a title must not beat a section that has the rare words too.
      const share = sum(rarities.filter((_, at) => matches[at].has(id))) / sum(rarities);
      const phrases = pairs.filter((pair) => this.pairs[id].has(pair)).length;
      return { section, rank: score * share ** 2 * (1 + phrases) * weightOf(section) };
    });
    return ranked
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => b.rank - a.rank)
      .map(({ section }) => section);
  }

  /** How well each section that has a word, or another word for it, fits that word. */
  private scoresFor(word: string, isLast: boolean): Map<number, number> {
    const synonyms = synonymsOf(word);
    // The last word may not be finished, and only one that is not in the manual can be mistyped.
    const isGuess = !this.has(word) && !synonyms.length;
    const options = {
      prefix: isGuess || (isLast && word.length > 2),
      fuzzy: isGuess && word.length > 3 && (word.length > 5 ? 2 : 1),
    };
    const found = [
      ...this.words.search(word, options),
      ...synonyms.flatMap((one) => this.words.search(one)),
    ];
    // In rising order, so that each section keeps its best score.
    return new Map(found.sort((a, b) => a.score - b.score).map(({ id, score }) => [id, score]));
  }

  private has(word: string): boolean {
    return this.words.search(word).length > 0;
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, one) => total + one, 0);
}

function weightOf({ address, heading }: Section): number {
  // A page's opening says what the whole page is for.
  return WEIGHTS.find(([pages]) => pages.test(address))?.[1] ?? (heading ? 1 : 1.3);
}

function toExport({ address, text }: Page): { id: string; names: string; hrefs: string[] } {
  const [, page, anchor] = /^- Guide: .*\(\.\.\/(.*)\.md(.*)\)/m.exec(text) ?? [];
  // Of `dissolve-slideshow[zoomable]`, only the attribute is its own.
  const selector = /^- Selector: `(?:[\w-]+(?=\[))?\[?([\w-]+)/m.exec(text)?.[1] ?? '';
  const names = [address.split('/')[1], selector].map((name) => name.replace(/[-_]/g, ''));
  return { id: address, names: names.join(' '), hrefs: [`manual/${page}${anchor}`, address] };
}
