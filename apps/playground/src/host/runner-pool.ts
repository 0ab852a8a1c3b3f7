import { dirname } from 'node:path';
import * as vscode from 'vscode';
import type { Answer, CheckRequest, Limits, Question } from '../protocol.js';
import { Runner } from './runner.js';

function readLimits(): Limits {
  const settings = vscode.workspace.getConfiguration('kit');
  const read = (key: string, least: number, most: number): number => {
    const value = settings.get(key);
    const number = typeof value === 'number' ? value : settings.inspect<number>(key)!.defaultValue!;
    return Math.min(Math.max(number, least), most);
  };
  return { seconds: read('timeLimit', 1, 600), megabytes: Math.round(read('memoryLimit', 128, 16_384)) };
}

/** The window's runners. Those who give the same key share one, which ends when the last of them lets go. */
export class RunnerPool {
  private readonly shared = new Map<string, { readonly runner: Runner; users: number }>();

  constructor(
    private readonly script: string,
    private readonly log: (text: string) => void,
  ) {}

  hold(key: string, cwd: string): Runner {
    const { script, log } = this;
    const entry = this.shared.get(key) ?? { runner: new Runner({ script, cwd, limits: readLimits, log }), users: 0 };
    this.shared.set(key, entry);
    entry.users++;
    return entry.runner;
  }

  /** Asks one question, in a process of its own. */
  async askOnce(request: CheckRequest, question: Question): Promise<Answer | undefined> {
    const { script, log } = this;
    const runner = new Runner({ script, cwd: dirname(request.data.file), limits: readLimits, log });
    try {
      return await runner.ask(request, question);
    } finally {
      runner.stop();
    }
  }

  release(key: string): void {
    const entry = this.shared.get(key)!;
    if (--entry.users > 0) return;
    this.shared.delete(key);
    entry.runner.stop();
  }
}
