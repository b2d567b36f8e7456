// What all of a browser's processes use. Memory is read from /proc, so that part needs Linux.
import { readFileSync } from 'node:fs';

async function processesOf(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo;
}

/** Their CPU time while `work` runs, in ms. */
export async function cpuTimeDuring(browser, work) {
  const before = new Map((await processesOf(browser)).map(({ id, cpuTime }) => [id, cpuTime]));
  await work();
  const after = await processesOf(browser);
  return 1000 * after.reduce((sum, { id, cpuTime }) => sum + cpuTime - (before.get(id) ?? 0), 0);
}

/** The most memory that they hold together while `work` runs, in MB. Shared pages count once. */
export async function peakMemoryDuring(browser, work) {
  const ids = (await processesOf(browser)).map(({ id }) => id);
  const kilobytes = (id) => {
    try {
      return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]);
    } catch {
      return 0; // It has ended.
    }
  };
  let peak = 0;
  const watch = setInterval(
    () =>
      (peak = Math.max(
        peak,
        ids.reduce((sum, id) => sum + kilobytes(id), 0),
      )),
    50,
  );
  await work().finally(() => clearInterval(watch));
  return Math.round(peak / 1024);
}
