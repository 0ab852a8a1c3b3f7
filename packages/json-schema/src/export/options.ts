import type { Description } from '@kit/core';
import { demand } from '@kit/core/internal';
import type { JsonSchema, Side, Target } from './json.js';
import type { Leniency } from './place.js';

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
  /**
   * Returns the document of one part, in draft 2020-12, or nothing to keep Kit's. It is called for the root and for each
   * field, item and branch, the inner ones first. Kit adds `null` and a default itself. In `path`, `'*'` is any item or key.
   */
  readonly override?:
    | ((
        document: JsonSchema,
        part: {
          readonly description: Description;
          readonly path: readonly (string | number)[];
          readonly io: 'input' | 'output';
        },
        // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function may only look
      ) => JsonSchema | undefined | void)
    | undefined;
}

/** Who will read the document. */
export interface Audience {
  readonly leniency: Leniency;
  /** A framework may close each object that it finds, so the sides of an `and` must be one object, even if named. */
  readonly framework: boolean;
  /** A language model gets the plain form of each value, and its checks in words. */
  readonly model: boolean;
  /** Nest, which asks for OpenAPI 3.0, puts the definitions of all routes in one table, where the last of a name wins. */
  readonly pooled: boolean;
  readonly override: ExportOptions['override'];
}

const TARGETS: readonly Target[] = ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1', 'structured-output'];

export function sideOf(io: unknown = 'input'): Side {
  demand(io === 'input' || io === 'output', `io is 'input' or 'output'`);
  return io;
}

/** Checks the options, and says whom they ask for. */
export function audienceOf(options: Omit<ExportOptions, 'io'>, framework = false): Audience {
  const { target = 'draft-2020-12', refPrefix = '', override } = options;
  const model = target === 'structured-output';
  const { unrepresentable = model || framework ? 'checks' : 'throw' } = options;
  demand(TARGETS.includes(target), `A target is one of ${TARGETS.join(', ')}`);
  demand(['throw', 'checks', 'any'].includes(unrepresentable), `unrepresentable is 'throw', 'checks' or 'any'`);
  demand(typeof refPrefix === 'string', 'refPrefix is a string');
  demand(override === undefined || typeof override === 'function', 'override is a function');
  const pooled = framework && target === 'openapi-3.0' && options.refPrefix === undefined;
  return { leniency: unrepresentable, framework, model, pooled, override };
}
