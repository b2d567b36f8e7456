import { anchorOf, headingsOf, titleOf } from '../manual/headings';

export interface Page {
  /** Such as `manual/swap` or `reference/Slide`. */
  readonly address: string;
  readonly text: string;
}

/** What a search can lead to: a page's opening, a section of a guide, or a member of an export. */
export interface Section {
  readonly address: string;
  readonly href: string;
  /** The page's title. */
  readonly page: string;
  /** Empty for the page's opening. */
  readonly heading: string;
  /** The first cells of its tables' rows, which are headings of a kind. */
  readonly subjects: string;
  readonly prose: string;
  readonly code: string;
}

const CODE_BLOCK = /^```.*?^```$/gms;
const MEMBER = /^\| <a id="(.*?)"><\/a>(.*)/gm;

export const isReference = ({ address }: { address: string }): boolean =>
  address.startsWith('reference');

export function sectionsOf({ address, text }: Page): Section[] {
  const page = titleOf(text);
  const section = (heading: string, anchor: string, markdown: string): Section => ({
    address,
    page,
    heading,
    href: anchor ? `${address}#${anchor}` : address,
    subjects: markdown.match(/^\|[^|]*/gm)?.join(' ') ?? '',
    prose: markdown.replace(CODE_BLOCK, '').replace(/\]\([^)]*\)/g, ' '),
    code: markdown.match(CODE_BLOCK)?.join('') ?? '',
  });
  const [opening, ...parts] = text.split(/^#{2,3} /m);
  const inner = isReference({ address })
    ? Array.from(text.matchAll(MEMBER), ([, name, row]) => section(name, name, row))
    : headingsOf(text).map((heading, at) => section(heading, anchorOf(heading), parts[at]));
  return [section('', '', opening), ...inner];
}
