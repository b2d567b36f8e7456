import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium } from './scripts/browsers.mjs';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/setup.mjs',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  // One for each app, so that a test needs only its own app to be built.
  projects: [
    {
      name: 'lab',
      testIgnore: ['e2e/demo/**', 'e2e/examples/**', '**/*.twin.spec.ts'],
      grepInvert: /@zone-only/,
    },
    { name: 'lab-zone', grep: /@zone/, default: false },
    // The slideshow's own tests, on a service with the carousel directives.
    {
      name: 'lab-carousel',
      testMatch:
        /slideshow\/(accessibility|before-hydration|drag-fade|keyboard|presses|swipes)\.spec/,
      grepInvert: /@slideshow-only/,
      metadata: { build: 'lab', twin: '-twin' },
    },
    { name: 'twins', testMatch: '**/*.twin.spec.ts' },
    { name: 'demo-app', testDir: 'e2e/demo' },
    { name: 'examples', testDir: 'e2e/examples' },
  ],
  use: {
    viewport: { width: 640, height: 360 },
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGS },
  },
});
