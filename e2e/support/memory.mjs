/** The nodes, listeners and bytes of heap that a page still has after garbage collection. */
export async function keptBy(page) {
  const session = await page.context().newCDPSession(page);
  // One pass may only free what was holding something else.
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return { nodes, listeners: jsEventListeners, heap: usedSize };
}
