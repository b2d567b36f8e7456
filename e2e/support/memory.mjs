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

/** The bytes on a page's heap: what V8 has compiled, the browser's own records, and scripts' objects. */
export async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();

  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const bytes = { code: 0, native: 0, objects: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[0][nodes[at]];
    bytes[type in bytes ? type : 'objects'] += nodes[at + fields.indexOf('self_size')];
  }
  return bytes;
}
