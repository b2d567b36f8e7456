// The build reads these files as text. TypeScript takes them for modules with no default export.
// @ts-expect-error -- see above
export { default as BACKDROP } from './examples/backdrop.ts' with { loader: 'text' };
// @ts-expect-error -- see above
export { default as CAROUSEL } from './examples/carousel.ts' with { loader: 'text' };
// @ts-expect-error -- see above
export { default as GALLERY } from './examples/gallery.ts' with { loader: 'text' };
// @ts-expect-error -- see above
export { default as HERO } from './examples/hero.ts' with { loader: 'text' };
// @ts-expect-error -- see above
export { default as PANEL } from './examples/panel.ts' with { loader: 'text' };
// @ts-expect-error -- see above
export { default as STAGGER } from './examples/stagger.ts' with { loader: 'text' };
// @ts-expect-error -- see above
export { default as TIPS } from './examples/tips.ts' with { loader: 'text' };
// @ts-expect-error -- see above
export { default as TRIGGERS } from './examples/triggers.ts' with { loader: 'text' };
