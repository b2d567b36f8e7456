/**
 * Runs a script in a worker of its own, gives its first answer, and ends it, which frees at once all
 * that it has decoded. Gives nothing if that fails, as it does under a CSP that refuses the worker.
 */
export async function runInWorker<Answer>(
  script: string,
  message: unknown,
): Promise<Answer | undefined> {
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  try {
    const worker = new Worker(address);
    const answer = await new Promise<Partial<MessageEvent<Answer>>>((resolve) => {
      worker.onmessage = worker.onerror = resolve;
      worker.postMessage(message);
    });
    worker.terminate();
    return answer.data;
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(address);
  }
}
