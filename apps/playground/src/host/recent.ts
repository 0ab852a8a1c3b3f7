import { existsSync } from 'node:fs';
import type * as vscode from 'vscode';
import { languageOf } from '../languages.js';
import type { PanelState } from '../panel/messages.js';

const KEY = 'recentPlaygrounds';
const MOST_KEPT = 50;

/** A playground's state as some version stored it, if its schema is still there. */
export function storedState(stored: unknown): PanelState | undefined {
  const { schema, data, exportName, language } = (stored ?? {}) as Partial<PanelState>;
  if (typeof schema !== 'string' || typeof data !== 'string' || !existsSync(schema)) return undefined;
  return { schema, data, exportName, language: languageOf(language) };
}

/** The playgrounds that were run, the last one first, each with the export and the language that were chosen. */
export class Recent {
  constructor(private readonly memento: vscode.Memento) {}

  get all(): PanelState[] {
    return this.stored.flatMap((state) => storedState(state) ?? []).filter(({ data }) => existsSync(data));
  }

  /** The last one that this file was a part of. */
  with(file: string): PanelState | undefined {
    return this.all.find(({ schema, data }) => file === schema || file === data);
  }

  add(state: PanelState): void {
    const others = this.stored.filter(({ data }) => data !== state.data);
    void this.memento.update(KEY, [state, ...others].slice(0, MOST_KEPT));
  }

  private get stored(): PanelState[] {
    return this.memento.get<PanelState[]>(KEY, []);
  }
}
