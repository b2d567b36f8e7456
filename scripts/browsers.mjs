// Finds the browsers that the tests drive, and installs those that are missing.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { run } from './run.mjs';

const FEATURES_OFF = [
  // Each new window would render the address bar's pop-ups, which costs more than most tests do.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list replaces Playwright's, so it repeats what would reach out to the network,
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // and what would get in the way of steering a page.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
];

export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  `--disable-features=${FEATURES_OFF}`,
];

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findChromium() {
  const given = process.env.CHROME_BIN;
  if (given) {
    const found = existsSync(given) ? given : onPath([given]);
    if (!found) throw new Error(`CHROME_BIN is set to ${given}, which does not exist.`);
    return found;
  }
  const downloaded = () => (existsSync(chromium.executablePath()) ? chromium.executablePath() : '');
  const found =
    onPath(CHROMIUM_NAMES) ||
    downloaded() ||
    (aptInstall('chromium') && onPath(CHROMIUM_NAMES)) ||
    (attempt('playwright', ['install', 'chromium']) && downloaded());
  if (!found) throw new Error('No Chromium could be installed. Install one, and set CHROME_BIN.');
  return found;
}

/** The path of a program that Debian ships in `aptPackage`. */
export function findProgram(names, aptPackage) {
  const found = onPath(names) || (aptInstall(aptPackage) && onPath(names));
  if (!found) throw new Error(`${names[0]} is missing. On Debian: apt-get install ${aptPackage}`);
  return found;
}

/** Installs a Debian package that has no program to look for, where that can be done. */
export function requirePackage(name) {
  if (!existsSync(`/usr/share/doc/${name}`) && !aptInstall(name)) {
    console.warn(`Make sure that what Debian calls ${name} is installed.`);
  }
}

export function launchChromium(args = []) {
  return chromium.launch({ executablePath: findChromium(), args: [...CHROMIUM_ARGS, ...args] });
}

function onPath(names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function aptInstall(name) {
  const may = process.getuid?.() === 0 && onPath(['apt-get']);
  return may && attempt('apt-get', ['update']) && attempt('apt-get', ['install', '-y', name]);
}

function attempt(command, args) {
  try {
    run(command, args, { env: { DEBIAN_FRONTEND: 'noninteractive' } });
    return true;
  } catch (error) {
    console.warn(error.message);
    return false;
  }
}
