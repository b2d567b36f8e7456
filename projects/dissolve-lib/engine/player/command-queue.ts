/** Runs tasks one after another, so that a listener or a renderer may call back at any moment. */
export class CommandQueue {
  readonly #tasks: (() => void)[] = [];
  readonly #run: (task: () => void) => void;
  #closed = false;

  constructor(run: (task: () => void) => void) {
    this.#run = run;
  }

  /** Runs it at once, unless another task is running. */
  add(task: () => void): void {
    const tasks = this.#tasks;
    tasks.push(task);
    if (tasks.length > 1) return;
    try {
      for (const next of tasks) if (!this.#closed) this.#run(next);
    } finally {
      tasks.length = 0;
    }
  }

  /** No task runs after this. */
  close(): void {
    this.#closed = true;
  }
}
