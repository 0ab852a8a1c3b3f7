import { demand } from '@kit/core/internal';
import type { Side, Target } from './json.js';
import type { Audience } from './writer.js';

/** Options of `toJsonSchema`. */
export interface ExportOptions {
  /** The default is `'draft-2020-12'`. `'structured-output'` is what OpenAI, Anthropic and Gemini all take. */
  readonly target?: Target | undefined;
  /** Describe what the schema takes (the default) or what it gives. */
  readonly io?: 'input' | 'output' | undefined;
  /**
   * For a part that the target cannot express. `'throw'` names its path, `'checks'` leaves it out unless it is a type,
   * and `'any'` leaves it out. The default is `'throw'`, but `'checks'` in `withJsonSchema` and for structured output.
   */
  readonly unrepresentable?: 'throw' | 'checks' | 'any' | undefined;
  /** What references start with, such as `'#/components/schemas/'`, if you move the definitions there. */
  readonly refPrefix?: string | undefined;
}

const TARGETS: readonly Target[] = ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1', 'structured-output'];

export function sideOf(io: unknown = 'input'): Side {
  demand(io === 'input' || io === 'output', `io is 'input' or 'output'`);
  return io;
}

/** Checks the options, and says whom they ask for. */
export function audienceOf(options: Omit<ExportOptions, 'io'>, framework = false): Audience {
  const { target = 'draft-2020-12', refPrefix = '' } = options;
  const model = target === 'structured-output';
  const { unrepresentable = model || framework ? 'checks' : 'throw' } = options;
  demand(TARGETS.includes(target), `A target is one of ${TARGETS.join(', ')}`);
  demand(['throw', 'checks', 'any'].includes(unrepresentable), `unrepresentable is 'throw', 'checks' or 'any'`);
  demand(typeof refPrefix === 'string', 'refPrefix is a string');
  return { leniency: unrepresentable, framework, model };
}
