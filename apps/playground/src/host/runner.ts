import { fork, type ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Readable } from 'node:stream';
import {
  LAST_WORDS_FD,
  tooLarge,
  tooSlow,
  type Answer,
  type CheckRequest,
  type Failure,
  type HostMessage,
  type Limits,
  type Question,
  type RunnerMessage,
  type Update,
} from '../protocol.js';

/** The runner's own watchdog knows the line, so it gets this long to speak first. */
const GRACE_MS = 2000;
/** A check that is out of date may run this long: most end sooner than a new process would start. */
const PATIENCE_MS = 1000;
/** Characters of console output that are passed on for one check. */
const MOST_OUTPUT = 20_000;

export interface RunnerOptions {
  /** The path of the built runner. */
  readonly script: string;
  readonly cwd: string;
  readonly limits: () => Limits;
  /** Gets what schema code prints. */
  readonly log: (text: string) => void;
}

interface Job extends HostMessage {
  /** A question has none. */
  readonly listener?: (update: Update) => void;
  /** Gets nothing if the job was dropped. */
  readonly finish: (answer?: Answer) => void;
}

/** A child process that runs the code of one schema file, a job at a time, and is replaced when it dies. */
export class Runner {
  private child: ChildProcess | undefined;
  private ready = false;
  /** The first is in hand. */
  private readonly queue: Job[] = [];
  /** The check that was sent last, which hears of details and of late failures. */
  private current: Job | undefined;
  private deadline: NodeJS.Timeout | undefined;
  private patience: NodeJS.Timeout | undefined;
  private jobs = 0;
  private printed = 0;

  constructor(private readonly options: RunnerOptions) {}

  /** Resolves to true once the listener has had a report, or to false if the check was dropped. */
  async check(request: CheckRequest, listener: (update: Update) => void): Promise<boolean> {
    return (await this.enqueue({ request, listener })) !== undefined;
  }

  /** Resolves to nothing if the question was dropped. The last check goes on to its details all the same. */
  ask(request: CheckRequest, question: Question): Promise<Answer | undefined> {
    return this.enqueue({ request, question });
  }

  /** Says that the schema has changed, so that a check that is stuck in the old one need not be waited out. */
  outdate(): void {
    if (this.queue.length === 0 || !this.ready) return;
    this.patience ??= setTimeout(() => {
      this.stop();
    }, PATIENCE_MS);
  }

  /** Ends the process and drops all jobs. The next one starts another. */
  stop(): void {
    this.kill();
    for (const job of this.queue.splice(0)) job.finish();
  }

  private enqueue(job: Omit<Job, 'id' | 'finish'>): Promise<Answer | undefined> {
    return new Promise((finish) => {
      if (this.queue.push({ ...job, id: ++this.jobs, finish }) === 1) this.advance();
    });
  }

  private advance(): void {
    const job = this.queue[0];
    if (!job) return;
    if (!this.child) this.start(job.request);
    if (!this.ready) return;
    const limits = this.options.limits();
    if (!job.question) this.current = job;
    this.printed = 0;
    this.deadline = setTimeout(
      () => {
        this.fail({ message: tooSlow(limits) });
      },
      limits.seconds * 1000 + GRACE_MS,
    );
    const { id, request, question } = job;
    // A failure to send means that the process has died, which its `close` event reports.
    this.child?.send({ id, request, question } satisfies HostMessage, () => undefined);
  }

  private start({ schema }: CheckRequest): void {
    const { script, cwd } = this.options;
    const limits = this.options.limits();
    const child = fork(script, [JSON.stringify(limits), schema.file], {
      // The folder may have been moved, which the runner will then say in plain words.
      cwd: existsSync(cwd) ? cwd : undefined,
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      // The heap's ceiling is a backstop for growth that outruns the watchdog.
      execArgv: [`--max-old-space-size=${limits.megabytes * 2}`],
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'ipc'],
    });
    this.child = child;
    let lastWords = '';
    let outOfMemory = false;
    const read = (fd: number, use: (text: string) => void): void => {
      (child.stdio[fd] as Readable | null)?.setEncoding('utf8').on('data', use);
    };
    read(1, this.print);
    read(2, this.print);
    read(2, (text) => (outOfMemory ||= text.includes('heap out of memory')));
    read(LAST_WORDS_FD, (text) => (lastWords += text));
    child.on('message', (message: RunnerMessage) => {
      if (this.child === child) this.hear(message);
    });
    child.on('error', (error) => {
      if (this.child === child) this.fail({ message: `The schema's process could not run: ${error.message}` });
    });
    child.on('close', (code, signal) => {
      if (this.child !== child) return;
      const ending = outOfMemory ? tooLarge(limits) : `The schema's process ended (${signal ?? String(code)}).`;
      this.fail(parseLastWords(lastWords) ?? { message: ending });
    });
  }

  private readonly print = (text: string): void => {
    const room = MOST_OUTPUT - this.printed;
    this.printed += text.length;
    if (room >= 0)
      this.options.log(text.length > room ? `${text.slice(0, room)}\n(further output is left out)\n` : text);
  };

  private hear(message: RunnerMessage): void {
    const { current } = this;
    switch (message.type) {
      case 'ready':
        this.ready = true;
        this.advance();
        break;
      case 'spent':
        this.kill();
        this.advance();
        break;
      case 'answer':
        if (message.id === this.queue[0]?.id) this.conclude(message.answer);
        break;
      case 'update':
        if (message.id !== current?.id) break;
        if (current === this.queue[0]) this.conclude({});
        current.listener?.(message.update);
    }
  }

  private fail(failure: Failure): void {
    const job = this.queue[0] ?? this.current;
    this.kill();
    this.conclude({ failure });
    job?.listener?.({ type: 'report', findings: [], failure });
  }

  /** Ends the job in hand, if there is one. */
  private conclude(answer: Answer): void {
    this.clearTimers();
    this.queue.shift()?.finish(answer);
    this.advance();
  }

  private kill(): void {
    this.clearTimers();
    this.child?.kill('SIGKILL');
    this.child = this.current = undefined;
    this.ready = false;
  }

  private clearTimers(): void {
    clearTimeout(this.deadline);
    clearTimeout(this.patience);
    this.deadline = this.patience = undefined;
  }
}

function parseLastWords(text: string): Failure | undefined {
  try {
    return JSON.parse(text.split('\n')[0]!) as Failure;
  } catch {
    return undefined;
  }
}
