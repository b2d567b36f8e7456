// Each engine opens a window on a display, and gives `goto`, `evaluate`, `mouse`, `hasDied` and `close`.
import { spawn } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { findProgram, requirePackage } from '../../scripts/browsers.mjs';
import { serve } from '../../scripts/serve.mjs';
import { until } from './until.mjs';

async function firefox(env) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram(['firefox-esr', 'firefox'], 'firefox-esr'),
    headless: false,
    defaultViewport: null,
    args: ['--width=900', '--height=700'],
    env,
  });
  const [page] = await browser.pages();
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (work, argument) => page.evaluate(work, argument),
    mouse: page.mouse,
    // A tab whose process has gone either gives no answer, or shows a page that says so.
    hasDied: () =>
      page.evaluate(() => document.documentURI.startsWith('about:tabcrashed')).catch(() => true),
    close: () => browser.close(),
  };
}

async function webkit(env) {
  // It plays clips through GStreamer.
  for (const plugins of ['gstreamer1.0-libav', 'gstreamer1.0-plugins-good'])
    requirePackage(plugins);
  const free = await serve(() => undefined);
  free.close();
  const args = ['--host=127.0.0.1', `--port=${new URL(free.origin).port}`];
  const driver = spawn(findProgram(['WebKitWebDriver'], 'webkit2gtk-driver'), args, {
    env,
    stdio: 'ignore',
  });
  process.on('exit', () => driver.kill());

  const send = async (method, path, body) => {
    const response = await fetch(free.origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await until('the WebKit driver answers', () => send('GET', '/status').catch(() => false));
  const { sessionId, capabilities } = await send('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  const point = (action) =>
    send('POST', `${session}/actions`, {
      actions: [{ type: 'pointer', id: 'mouse', actions: [action] }],
    });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (work, argument = null) =>
      send('POST', `${session}/execute/sync`, {
        script: `return (${work})(arguments[0])`,
        args: [argument],
      }),
    mouse: {
      move: (x, y) => point({ type: 'pointerMove', x, y, duration: 0 }),
      down: () => point({ type: 'pointerDown', button: 0 }),
      up: () => point({ type: 'pointerUp', button: 0 }),
    },
    // The driver ends the session when the browser or its page has crashed.
    hasDied: () =>
      send('GET', `${session}/url`).then(
        () => false,
        () => true,
      ),
    close: () => send('DELETE', session).finally(() => driver.kill()),
  };
}

export const ENGINES = { firefox, webkit };
