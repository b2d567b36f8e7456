import { join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';

/** Where an app's build is. Each app is a project in playwright.config.js. The trial apps build their own twins. */
export const built = (app) =>
  (app === 'twins' && process.env.TWINS_BUILD) || join(ROOT, 'dist', app, 'browser');
