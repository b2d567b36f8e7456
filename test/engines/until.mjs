import { setTimeout as delay } from 'node:timers/promises';

const PATIENCE = 60_000;

/** Asks again and again, and gives the first answer that is truthy. */
export async function until(what, ask) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await delay(30)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}
