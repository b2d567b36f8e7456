import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runCheck } from './run-check.mjs';

const RUNS = {
  passes: () => undefined,
  'times out': () => Promise.reject(new Error('Gave up')),
  asserts: () => assert.fail('Too dark'),
  crashes: (browser) => browser.die() ?? Promise.reject(new Error('No session')),
  'asserts and crashes': (browser) => browser.die() ?? assert.fail('Too dark'),
};

describe('a check', () => {
  for (const [runs, failure, restarts] of [
    [['passes'], undefined, 0],
    [['asserts'], 'Too dark', 0],
    [['times out'], 'Gave up', 0],
    [['crashes', 'passes'], undefined, 1],
    [['crashes', 'asserts'], 'Too dark', 1],
    [['crashes', 'crashes'], 'No session', 2],
    [['asserts and crashes'], 'Too dark', 1],
  ]) {
    it(`that ${runs.join(', and then ')} ${failure ? 'fails' : 'passes'}, and leaves a browser`, async () => {
      const [left, reports] = [[...runs, 'passes'], []];
      let isDead = false;
      const browser = {
        die: () => void (isDead = true),
        hasDied: () => isDead,
        stop: () => undefined,
        start: () => (isDead = false),
      };
      const check = () => RUNS[left.shift()](browser);
      const error = await runCheck(check, browser, (line) => reports.push(line)).catch((e) => e);
      assert.deepEqual(
        [error?.message, left, reports.length, isDead],
        [failure, ['passes'], restarts, false],
      );
    });
  }
});
