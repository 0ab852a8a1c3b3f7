/** How long typing must pause before a check starts. */
const PAUSE_MS = 40;

/** A task may publish a result only while `isLatest` holds. It resolves to false if it must be run again. */
export type Task = (isLatest: () => boolean) => Promise<boolean>;

/** Runs a task after each pause in a stream of changes, one run at a time. */
export class LatestOnly {
  private generation = 0;
  private timer: NodeJS.Timeout | undefined;
  private running = false;
  private disposed = false;

  constructor(private readonly task: Task) {}

  /** Puts every earlier run out of date at once, and plans another. */
  schedule(): void {
    if (this.disposed) return;
    this.generation++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (!this.running) void this.run();
    }, PAUSE_MS);
  }

  dispose(): void {
    this.disposed = true;
    this.generation++;
    clearTimeout(this.timer);
  }

  private async run(): Promise<void> {
    const generation = this.generation;
    const isLatest = (): boolean => generation === this.generation;
    let done = true;
    this.running = true;
    try {
      done = await this.task(isLatest);
    } finally {
      this.running = false;
      if (!this.disposed && !this.timer && !(done && isLatest())) void this.run();
    }
  }
}
