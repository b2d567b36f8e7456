import { join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';

/** Where an app's build is. Each app is a project in playwright.config.js. */
export const built = (app) => join(ROOT, 'dist', app, 'browser');
