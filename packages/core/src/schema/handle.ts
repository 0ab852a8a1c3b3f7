import { CompiledNode } from './compiled.js';
import { Engine } from './engine.js';
import type { Node } from '../engine/node.js';
import { ValidationError, demand } from '../issues/errors.js';
import { ForeignNode } from './foreign.js';
import type { Result } from '../engine/options.js';
import type { Schema, Validating } from './schema.js';
import type { AnySchema, Registered, StandardProps, StandardResult } from './standard.js';

const ENGINE = Symbol.for('kit.schema');
const PRINT_DEPTH = 10;

interface Branded {
  [ENGINE]: Engine;
}

/** The engine behind a handle. */
export function engineOf(handle: object): Engine {
  return (handle as Branded)[ENGINE];
}

/** The node behind a schema of any flavour, or one that calls a foreign schema. */
export function toNode(schema: AnySchema, key?: PropertyKey): Node {
  const engine = (schema as Partial<Branded> | undefined)?.[ENGINE];
  if (engine) return engine.node;
  const standard = (schema as Partial<AnySchema> | undefined)?.['~standard'];
  demand(
    typeof standard?.validate === 'function',
    `Expected a schema${key === undefined ? '' : ` for the key ${JSON.stringify(String(key))}`}`,
  );
  return 'compiled' in standard ? new CompiledNode(schema) : new ForeignNode(schema);
}

function toStandard(result: Result<unknown>): StandardResult<unknown> {
  return result.ok ? { value: result.value } : { issues: result.issues };
}

/**
 * The base of every flavour's schemas. Its methods are getters: they work detached without costing
 * anything at build time, and a hot call site reaches the generated function directly.
 */
export class Handle<Output = unknown, Input = Output> implements Schema<Output, Input> {
  constructor(node: Node) {
    (this as unknown as Branded)[ENGINE] = new Engine(node);
  }

  /** Returns the output or the issues. Bad input never makes it throw. */
  get validate(): Validating<Result<Output>> {
    const engine = engineOf(this);
    return (engine.validate ?? engine.warm('validate')) as Validating<Result<Output>>;
  }

  /** Returns the output, or throws a `ValidationError`. */
  get parse(): Validating<Output> {
    const engine = engineOf(this);
    return (engine.parse ?? engine.warm('parse')) as Validating<Output>;
  }

  /** Whether the input is valid. It builds no output and stops at the first failure. */
  get is(): (input: unknown) => input is Input {
    const engine = engineOf(this);
    return (engine.is ?? engine.warm('is')) as (input: unknown) => input is Input;
  }

  /** `validate` for schemas with async parts. */
  get validateAsync(): Validating<Promise<Result<Output>>> {
    const engine = engineOf(this);
    engine.validateAsync ??= async (input, options): Promise<unknown> => engine.settle(input, options);
    return engine.validateAsync as Validating<Promise<Result<Output>>>;
  }

  /** `parse` for schemas with async parts. */
  get parseAsync(): Validating<Promise<Output>> {
    const engine = engineOf(this);
    engine.parseAsync ??= async (input, options): Promise<unknown> => {
      const result = await engine.settle(input, options);
      if (result.ok) return result.value;
      throw new ValidationError(result.issues);
    };
    return engine.parseAsync as Validating<Promise<Output>>;
  }

  /** Standard Schema 1.1. `libraryOptions` are Kit's options. */
  get '~standard'(): StandardProps<Input, Output> & Registered {
    const engine = engineOf(this);
    engine.standard ??= {
      // `@kit/json-schema/register` adds to this prototype, which all copies of core and all compiled modules share.
      __proto__: ((globalThis as Record<symbol, object | undefined>)[Symbol.for('kit.standard')] ??= {}),
      [ENGINE]: engine,
      version: 1,
      vendor: 'kit',
      validate(input, options): ReturnType<StandardProps['validate']> {
        const result = engine.settle(input, options?.libraryOptions);
        return 'ok' in result ? toStandard(result) : result.then(toStandard);
      },
    } as StandardProps;
    return engine.standard as never;
  }

  // No JSON Schema has a function here, so ajv and Fastify refuse a handle, which they would take for the schema `{}`.
  ['$comment' as never](): void {}

  /** Describes what the schema takes, for people. */
  toString(): string {
    return engineOf(this).node.print(PRINT_DEPTH);
  }
}
