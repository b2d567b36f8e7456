import MiniSearch from 'minisearch';
import { anchorOf, plain, titleOf } from './headings';

export interface Found {
  readonly href: string;
  readonly page: string;
  /** The heading of the part that fits best, unless that is the page's opening. */
  readonly section: string;
}

interface Section extends Found {
  readonly address: string;
  /** The page's title for its opening, else the section's. */
  readonly heading: string;
  readonly text: string;
}

const MOST = 8;
/** The reference repeats the manual's words in many small pages, which must not crowd that out. */
const REFERENCE_WEIGHT = 0.4;

/** Gives a function that finds the pages for some words, the best first. */
export function indexPages(
  pages: readonly { address: string; text: string }[],
): (query: string) => Found[] {
  const sections = pages.flatMap(({ address, text }) => sectionsOf(address, text));
  const index = new MiniSearch<Section & { id: number }>({
    fields: ['heading', 'text'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      boost: { heading: 6 },
      prefix: true,
      fuzzy: (word) => word.length > 5 && 0.15,
      combineWith: 'AND',
      boostDocument: (id) => weightOf(sections[id]),
    },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));

  return (query) =>
    index
      .search(query)
      .map(({ id }) => sections[id])
      .filter(({ address }, at, all) => all.findIndex((one) => one.address === address) === at)
      .slice(0, MOST);
}

/** A page's opening says what the whole page is for. */
function weightOf({ address, section }: Section): number {
  if (address.startsWith('reference')) return REFERENCE_WEIGHT;
  return section ? 1 : 1.5;
}

function sectionsOf(address: string, markdown: string): Section[] {
  const page = titleOf(markdown);
  // An export's page is one whole, and its headings say nothing.
  const parts = address.startsWith('reference') ? [markdown] : markdown.split(/^#{2,3} /m);
  return parts.map((part, at) => {
    const heading = at ? part.split('\n', 1)[0] : '';
    return {
      address,
      page,
      section: plain(heading),
      heading: heading || page,
      href: heading ? `${address}#${anchorOf(heading)}` : address,
      text: part.replace(/\]\([^)]*\)/g, ' '),
    };
  });
}
