/** Runs tasks one after another, so that a listener or a stage may call back at any moment. */
export class CommandQueue {
  readonly #tasks: (() => void)[] = [];
  #closed = false;

  /** Runs it at once, unless another task is running. */
  add(task: () => void): void {
    const tasks = this.#tasks;
    tasks.push(task);
    if (tasks.length > 1) return;
    try {
      for (const next of tasks) if (!this.#closed) next();
    } finally {
      tasks.length = 0;
    }
  }

  /** No task runs after this. */
  close(): void {
    this.#closed = true;
  }
}
