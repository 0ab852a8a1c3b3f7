import { shorten, type Issue, type Messages, type Params, type Path, type Problem } from '@kit/core/internal';
import type { RunOptions, Wording } from '@kit/core/internal';
import { KitError } from './errors.js';
import { SETTINGS } from './stand-ins.js';

type Draft = Omit<Issue, 'message'> & { message: string | Wording };

/**
 * Core's `Run`, at half the size, for a module whose code only ever adds issues with their whole paths. It must behave
 * as that does, which the test of the three engines holds.
 */
export class FlatRun {
  count = 0;
  full = false;
  issues: Draft[] | undefined = undefined;
  declare halted?: boolean;
  private readonly limit: number;

  constructor(private readonly options?: RunOptions) {
    const { abortEarly, maxIssues = 1000, maxDepth = 0 } = options ?? {};
    if (!(maxIssues >= 1 && maxDepth >= 0)) throw new KitError('maxIssues must be at least 1, and maxDepth at least 0');
    this.limit = abortEarly ? 1 : Math.floor(maxIssues) + 1;
  }

  add({ code, message, params }: Problem, input?: unknown, path: Path = []): boolean {
    const draft: Draft = { code, path, message, params };
    if (this.options?.reportInput) draft.input = input;
    if (this.count) this.issues!.push(draft);
    else this.issues = [draft];
    return (this.full = ++this.count >= this.limit);
  }

  rescue(error: unknown): void {
    if ((error as Record<symbol, unknown> | undefined)?.[Symbol.for('kit.error')] === 'schema') throw error;
    this.count = 0;
    this.halted = true;
    this.add(
      error instanceof RangeError
        ? { code: 'too_deep', message: 'Nested too deeply', params: {} }
        : { code: 'unreadable', message: 'Reading the input threw an exception', params: {} },
    );
  }

  failure(): object {
    if (this.options?.nested) return this;
    const issues = this.issues!;
    const truncated = this.limit > 1 && this.full;
    const host = globalThis as Record<symbol, { messages?: Messages } | undefined>;
    let messages = host[SETTINGS]?.messages;
    if (this.options?.messages) messages = { ...messages, ...this.options.messages };
    if (truncated) issues.length = this.limit - 1;
    for (const issue of issues) {
      const { path, message } = issue;
      if (!path.length && issue.code === 'required') issue.code = 'invalid_type';
      let custom = messages && Object.hasOwn(messages, issue.code) ? messages[issue.code] : undefined;
      if (typeof message !== 'string') ({ standard: issue.message, custom } = message);
      if (custom === undefined) continue;
      const name = shorten(path.findLast((key) => typeof key === 'string') ?? 'Value');
      const values: Params = { name, ...issue.params };
      issue.message =
        typeof custom === 'string'
          ? custom.replace(/\{(\w+)\}/g, (text, key: string) =>
              Object.hasOwn(values, key) ? shorten([values[key]].flat().map(String).join(', '), 2000) : text,
            )
          : (custom({ ...issue } as Issue, name) ?? issue.message);
    }
    return truncated ? { ok: false, issues, truncated } : { ok: false, issues };
  }
}
