// The checks on what is seen, in Firefox and WebKit. `e2e/` has them for Chromium.
// npm run test:engines [-- firefox|webkit]
import { after, before, describe } from 'node:test';
import { checkCarousel } from './checks/carousel.mjs';
import { checkFades } from './checks/fades.mjs';
import { checkFeatures } from './checks/features.mjs';
import { checkKenBurns } from './checks/ken-burns.mjs';
import { ENGINES } from './engines.mjs';
import { Lab } from './lab.mjs';
import './run-check.test.mjs';

/** Faults of the engines themselves, which would fail now and then. docs/browsers.md describes them. */
const LEFT_OUT = { firefox: {}, webkit: { movingBox: true, quickCuts: true } };

// One after the other, since a busy machine makes WebKit paint late.
for (const [engine, launch] of Object.entries(ENGINES)) {
  if (process.argv[2] && process.argv[2] !== engine) continue;
  describe(engine, () => {
    const app = new Lab(launch, LEFT_OUT[engine]);
    before(() => app.start());
    after(() => app.stop());
    for (const check of [checkFades, checkCarousel, checkKenBurns, checkFeatures]) check(app);
  });
}
