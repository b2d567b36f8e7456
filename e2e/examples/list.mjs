import { basename } from 'node:path';
import { codeBlocks, isSpec, manualPages } from '../../scripts/code-blocks.mjs';

const PARTS =
  'DISSOLVE_CAROUSEL, DissolveImage, DissolveSlide, DissolveSlideshow, DissolveSwap, DissolveThumbnails, DissolveValue, DissolveZoom, KenBurns';

/** Markup alone stands in a component that has all the parts, and `photos`. */
const inComponent = (html) => `import { Component } from '@angular/core';
import { ${PARTS} } from 'dissolve-lib';
const PARTS = [${PARTS}];
@Component({ selector: 'app-markup', imports: [...PARTS], template: ${JSON.stringify(html)} })
export class Markup { readonly photos = ['one.jpg', 'two.jpg']; }`;

/** Every block of TypeScript or HTML in the manual, as a module. Specs are left to the trial apps' `ng test`. */
export const EXAMPLES = manualPages().flatMap((page) =>
  [
    ...codeBlocks(page, 'ts').filter((code) => !isSpec(code)),
    ...codeBlocks(page, 'html').map(inComponent),
  ].map((code, at) => ({ name: `${basename(page, '.md')}-${at + 1}`, code })),
);
