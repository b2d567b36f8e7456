// A desktop of its own, with Debian's Orca listening to a Chromium. Nothing is heard: speech is read from Orca's log.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import {
  CHROMIUM_ARGS,
  findChromium,
  findProgram,
  requirePackage,
} from '../../scripts/browsers.mjs';
import { openScreen } from '../engines/screen.mjs';
import { until } from '../engines/until.mjs';

/** Orca has finished once it has said nothing for so long, in ms. */
const SILENCE = 1500;

/** Orca buffers a log that is a file. `script` gives it a terminal, to which it writes line by line. */
const ORCA = ['--quiet', '--flush', '--command', 'exec orca --debug-file /dev/tty', '/dev/null'];

function install() {
  for (const [program, from] of [
    ['orca'],
    ['xdotool'],
    ['openbox'],
    ['speech-dispatcher'],
    ['dbus-daemon'],
    ['script', 'bsdutils'],
  ]) {
    findProgram([program], from ?? program);
  }
  requirePackage('at-spi2-core');
}

function silentHome() {
  const home = mkdtempSync(join(tmpdir(), 'dissolve-reader-'));
  mkdirSync(join(home, '.config/speech-dispatcher'), { recursive: true });
  mkdirSync(join(home, 'run'), { mode: 0o700 });
  const speech = [
    'AudioOutputMethod "libao"',
    'AddModule "dummy" "sd_dummy" ""',
    'DefaultModule dummy',
    '',
  ];
  writeFileSync(join(home, '.config/speech-dispatcher/speechd.conf'), speech.join('\n'));
  writeFileSync(join(home, '.libao'), 'default_driver=null\n');
  return home;
}

export async function openReader() {
  install();
  const home = silentHome();
  const screen = await openScreen();
  const env = {
    PATH: '/usr/bin:/bin',
    LANG: 'C.UTF-8',
    HOME: home,
    XDG_RUNTIME_DIR: join(home, 'run'),
    DISPLAY: screen.display,
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
  };
  const started = [];
  const start = (command, ...args) => {
    const child = spawn(command, args, { env, detached: true, stdio: ['pipe', 'pipe', 'ignore'] });
    started.push(child);
    return createInterface(child.stdout);
  };
  const stop = () => {
    for (const child of started.splice(0).reverse())
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
  };
  process.on('exit', stop);

  [env.DBUS_SESSION_BUS_ADDRESS] = await once(
    start('dbus-daemon', '--session', '--nofork', '--print-address'),
    'line',
  );
  start('speech-dispatcher', '--run-single', '--timeout', '0');
  start(
    '/usr/libexec/at-spi-bus-launcher',
    '--launch-immediately',
    '--a11y=1',
    '--screen-reader=1',
  );
  start('openbox');

  const speech = [];
  let lastSpoken = 0;
  start('script', ...ORCA).on('line', (line) => {
    const words = /SPEECH OUTPUT: '(.*?)' ?(voice=|\{|\[|$)/.exec(line)?.[1].trim();
    if (!words) return;
    speech.push(words);
    lastSpoken = Date.now();
  });
  await until('Orca has started', () => speech.length);

  const browser = await chromium.launch({
    executablePath: findChromium(),
    headless: false,
    env,
    args: [
      ...CHROMIUM_ARGS,
      '--force-renderer-accessibility',
      '--window-position=0,0',
      '--window-size=1000,700',
    ],
  });
  const page = await browser.newPage({ viewport: null });
  const xdotool = (...args) => spawnSync('xdotool', args, { env });

  /** What Orca says about something that is done. That it says nothing takes a wait to tell. */
  async function hear(action) {
    speech.length = 0;
    await action();
    lastSpoken = Date.now();
    while (Date.now() - lastSpoken < SILENCE) await delay(100);
    return speech.join(' | ');
  }

  return {
    page,
    version: spawnSync('orca', ['--version'], { env, encoding: 'utf8' }).stdout.trim(),
    hear,
    /** Through the display, since Orca sees a key before the browser does, and may keep it. */
    press: (key) => hear(() => xdotool('key', key)),
    /** Takes the focus from the address bar, by a click near the bottom of the page. */
    enterPage: () =>
      hear(() => xdotool('mousemove', '900', '680', 'click', '1', 'mousemove', '1020', '760')),
    async close() {
      await browser.close();
      stop();
      await screen.close();
      rmSync(home, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
