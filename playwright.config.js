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
  use: {
    viewport: { width: 640, height: 360 },
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGS },
  },
});
