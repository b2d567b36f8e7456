import { readdirSync, readFileSync } from 'node:fs';
import { indexPages } from './search-index';

const pagesIn = (folder, part) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.md'))
    .map((file) => ({
      address: `${part}/${file.slice(0, -3)}`,
      text: readFileSync(`${folder}/${file}`, 'utf8'),
    }));
const search = indexPages([
  { address: 'manual', text: readFileSync('README.md', 'utf8') },
  ...pagesIn('docs', 'manual'),
  ...pagesIn('docs/reference', 'reference'),
]);

it.each([
  ['lightbox', 'manual/viewer'],
  ['crossfade', 'manual/services'],
  ['dots', 'manual/slideshow'],
  ['skeleton', 'manual/swap'],
  ['fallback', 'manual/image'],
  ['carousel', 'manual/slideshow'],
  ['autoplay', 'manual/slideshow'],
  ['loop', 'manual/slideshow'],
  ['pagination', 'manual/slideshow'],
  ['lazy', 'manual/loading'],
  ['speed', 'manual/slideshow'],
  ['DissolveOptions', 'reference/DissolveOptions'],
])('a search for %s has %s among its first three results', (word, page) => {
  expect(
    search(word)
      .slice(0, 3)
      .map(({ href }) => href.split('#')[0]),
  ).toContain(page);
});
