import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { SearchIndex } from './search-index';

const pagesIn = (folder, part) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.md') && file !== 'index.md')
    .map((file) => ({
      address: `${part}/${file.slice(0, -3)}`,
      text: readFileSync(`${folder}/${file}`, 'utf8'),
    }));
const index = new SearchIndex([
  { address: 'manual', text: readFileSync('README.md', 'utf8') },
  ...pagesIn('docs', 'manual'),
  ...pagesIn('docs/reference', 'reference'),
]);
const search = (query) => index.search(query).map(({ href }) => href.replace(/^manual\//, ''));

const QUERIES = {
  'a question': [
    ['how do I install it?', 'manual#install'],
    ['how to stop autoplay on hover', 'slideshow#turn-autoplay-off'],
    ['how can I change the speed', 'slideshow#speed-loop-and-effect'],
    ['does it work with server side rendering', 'slideshow#server-rendering-ssr-zones-and-csp'],
    ['what happens when an image fails to load', 'loading#lazy-loading-with-no-feature'],
    ['how do I open the lightbox from code', 'viewer#from-code'],
    ['can I use my own buttons', 'theming#your-own-buttons'],
    ['how to fade between routes', 'moving-over#fading-between-routes'],
    ['different duration for each slide', 'services#a-time-for-each-item'],
    ['which browsers are supported', 'browsers'],
    ['how do I unit test a carousel', 'testing'],
    ['load slides from an API', 'recipes#a-carousel-from-http'],
    ['how to translate the labels', 'accessibility#translation'],
    ['change the height of the slideshow', 'theming#size'],
    ['show a progress bar', 'carousel#the-progress-bar'],
    ['does it support RTL', 'accessibility#what-it-does'],
    ['getting started', 'installing'],
    ['go to a slide programmatically', 'slideshow#methods-and-events'],
    ['play a video in the slideshow', 'video'],
  ],
  "another library's words": [
    ['disable swipe', 'carousel#turn-keys-swipes-or-pause-on-hover-off'],
    ['slidesPerView', 'moving-over#from-swiper'],
    ['autoHeight', 'moving-over#from-swiper'],
    ['embla', 'moving-over#from-embla'],
    ['scrollNext', 'moving-over#from-embla'],
    ['ngx-bootstrap carousel', 'moving-over#from-ngx-bootstrap'],
    ['gallerize', 'moving-over#from-ng-gallery'],
    ['pagination', 'slideshow#arrows-and-dots-navigation-and-pagination'],
    ['bullets', 'slideshow#arrows-and-dots-navigation-and-pagination'],
    ['infinite loop', 'slideshow#speed-loop-and-effect'],
    ['i18n', 'accessibility#translation'],
    ['a11y', 'accessibility'],
    ['LQIP', 'loading#placeholders'],
    ['modal', 'viewer'],
  ],
  'a typing error': [
    ['autopaly', 'slideshow#turn-autoplay-off'],
    ['carousle', 'carousel'],
    ['lightbx', 'viewer'],
    ['thumbnials', 'galleries#dissolve-thumbnails'],
    ['acessibility', 'accessibility'],
    ['ken burn', 'ken-burns'],
    ['placehodler', 'loading#placeholders'],
    ['CrossDisolve', 'services'],
    ['skelet', 'swap'],
  ],
  'a name': [
    ['pauseOnHover', 'reference/DissolveCarousel#pauseOnHover'],
    ['da-fade-in', 'services#classes'],
    ['--dissolve-radius', 'theming#custom-properties'],
    ['itemA.klass', 'services'],
    ['ng add', 'installing#ng-add'],
    ['events$', 'services#events'],
  ],
  'a word': [
    ['lightbox', 'viewer'],
    ['crossfade', 'services'],
    ['dots', 'slideshow#arrows-and-dots-navigation-and-pagination'],
    ['skeleton', 'swap'],
    ['fallback', 'image'],
    ['carousel', 'carousel'],
    ['autoplay', 'slideshow#turn-autoplay-off'],
    ['loop', 'slideshow#speed-loop-and-effect'],
    ['speed', 'slideshow#speed-loop-and-effect'],
    ['lazy', 'loading'],
    ['screen reader', 'accessibility'],
    ['reduced motion', 'accessibility#what-it-does'],
    ['zoneless', 'slideshow#server-rendering-ssr-zones-and-csp'],
  ],
};

describe.each(Object.entries(QUERIES))('%s', (_, queries) => {
  it.each(queries)('"%s" has %s among its first three results', (query, section) => {
    expect(search(query).slice(0, 3)).toContain(section);
  });
});

it.each([
  ['how to use CrossDissolve', 'services'],
  ['disable autoplay', 'slideshow#turn-autoplay-off'],
  ['migrate from swiper', 'moving-over#from-swiper'],
  ['NgbCarousel', 'moving-over#from-ng-bootstrap'],
  ['SSR', 'slideshow#server-rendering-ssr-zones-and-csp'],
])('"%s" has %s first', (query, section) => expect(search(query)[0]).toBe(section));

it.each([
  ['CrossDissolve', 'services', 'CrossDissolve'],
  ['<dissolve-image>', 'image', 'DissolveImage'],
  ['[dissolveTracks]', 'services#the-box-dissolvetracks', 'DissolveTracks'],
  ['dissolveDot', 'carousel', 'DissolveDot'],
  ['DISSOLVE_CAROUSEL', 'carousel', 'DISSOLVE_CAROUSEL'],
  ['dissolveCarousel', 'carousel', 'DissolveCarousel'],
  ['*dissolve', 'swap', 'DissolveValue'],
  ['zoomable', 'viewer#pinch-zoom-in-a-slideshow', 'DissolveZoom'],
  ['withVideo()', 'video', 'withVideo'],
  ['DissolveOptions', 'services', 'DissolveOptions'],
])('%s leads to its guide, then to its reference', (query, guide, name) => {
  expect(search(query).slice(0, 2)).toEqual([guide, `reference/${name}`]);
});

it('finds nothing for nothing, or for what the manual does not speak of', () => {
  for (const query of ['', '  ', '?!', 'qzxwvk']) expect(search(query)).toEqual([]);
});

it('gives at most eight different results for any text', () => {
  const queries = fc.oneof(fc.string(), fc.constantFrom('constructor', '__proto__', 'the'));
  fc.assert(
    fc.property(queries, (query) => {
      const found = search(query);
      return found.length <= 8 && new Set(found).size === found.length;
    }),
    { seed: 1 },
  );
});
