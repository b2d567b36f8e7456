/**
 * Runs a script in a new worker, returns its first message, and terminates it to free its memory.
 * Returns nothing if that fails, as it does under a CSP that blocks the worker.
 */
export async function runInWorker<Reply>(
  script: string,
  message: unknown,
): Promise<Reply | undefined> {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  try {
    const worker = new Worker(url);
    const reply = await new Promise<Partial<MessageEvent<Reply>>>((resolve) => {
      worker.onmessage = worker.onerror = resolve;
      worker.postMessage(message);
    });
    worker.terminate();
    return reply.data;
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(url);
  }
}
