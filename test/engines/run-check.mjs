import { AssertionError } from 'node:assert';

/**
 * Runs a check. If a process of the browser dies under it, a new browser takes over, and the check
 * runs once more. A failed assertion stands, whatever has become of the browser.
 */
export async function runCheck(check, browser, report, mayRepeat = true) {
  try {
    await check();
  } catch (error) {
    if (!(await browser.hasDied())) throw error;
    const repeats = mayRepeat && !(error instanceof AssertionError);
    const outcome = repeats ? 'This check runs once more' : 'The next check runs';
    report(`THE BROWSER DIED (${error.message}). ${outcome} in a new one.`);
    await browser.stop();
    await browser.start();
    if (!repeats) throw error;
    await runCheck(check, browser, report, false);
  }
}
