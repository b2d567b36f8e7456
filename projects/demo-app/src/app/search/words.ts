const SMALL_WORDS = new Set(
  `a about an and any are as at be by can could do does doesn don for from get have how i if in into is isn it its
  make me my need of on or should so t that the their there this to use using want way what when where which why will with you your
  angular support supported`.split(/\s+/),
);

/** What people type, and the manual's words for it. */
const SYNONYMS: Record<string, string> = {
  a11y: 'accessibility',
  api: 'http',
  aria: 'accessibility',
  bullet: 'dots',
  cdn: 'loader',
  color: 'colour theming',
  customize: 'theming',
  customise: 'theming',
  delay: 'interval',
  disable: 'off',
  duration: 'time',
  gesture: 'swipe',
  height: 'size',
  i18n: 'translation',
  infinite: 'loop',
  language: 'translation',
  listen: 'events',
  localize: 'translation',
  lqip: 'placeholder',
  modal: 'lightbox',
  movie: 'video',
  photo: 'photograph',
  popup: 'lightbox',
  programmatically: 'methods',
  setup: 'install',
  slider: 'carousel',
  subtitle: 'tracks',
  touch: 'swipe',
  universal: 'ssr',
  width: 'size',
};

/** The words of a page. A name in camel case or with hyphens counts whole and by its parts. */
export function wordsOf(text: string): string[] {
  return split(text).flatMap((word) => {
    const parts = word.split(/-|(?<=\p{Ll})(?=\p{Lu})/u);
    return parts.length > 1 ? [word, ...parts] : word;
  });
}

/** The words of a question that say what it is about. If it has none, then all of them. */
export function keyWordsOf(query: string): string[] {
  const all = split(query.toLowerCase().replace(/get(ting)? started|quick ?start/, 'install'));
  const keyWords = all.filter((word) => !SMALL_WORDS.has(word));
  return keyWords.length ? keyWords : all;
}

/** Each two words that follow one another, for telling "screen reader" from "screen" and "reader". */
export function pairsOf(words: string[]): string[] {
  return words.slice(1).map((word, at) => `${stem(words[at])} ${stem(word)}`);
}

export function synonymsOf(word: string): string[] {
  const entry = Object.entries(SYNONYMS).find(([typed]) => stem(typed) === stem(word));
  return entry?.[1].split(' ') ?? [];
}

/** Takes the commonest endings off, so that "fade", "fades" and "fading" are one word. */
export function stem(word: string): string {
  return word
    .toLowerCase()
    .replaceAll('-', '')
    .replace(/(?<=\w{2}[^s])s$/, '')
    .replace(/(?<=\w{3})(ing|ed|ation|ion|e|y|ie)$/, '')
    .replace(/(?<=\w{3})at$/, '');
}

function split(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+(-[\p{L}\p{N}]+)*/gu) ?? [];
}
