import * as core from '@kit/core/internal';
import type { Result, StandardProps, Validating } from '@kit/core/internal';
import { stepMakerOf } from './check.js';
import { hidingError, isShorthand, optionsOfField } from './field.js';
import type { Fields } from './inference.js';
import { instanceNode } from './recursion.js';

/** Options of a `MapSchema`. */
export interface MapSchemaOptions {
  /** What to do with keys that no field declares: drop them (the default), report each, or keep them. */
  readonly unknownKeys?: 'strip' | 'strict' | 'loose' | undefined;
}

const METHODS = ['validate', 'parse', 'is', 'validateAsync', 'parseAsync', '~standard', 'toString'];

/** Whether a value that is no field was evidently meant as one: a schema, a check, a class of them, or fields in a list. */
function looksLikeField(value: unknown): boolean {
  const holder = Object(value) as core.Bag;
  if ('~standard' in holder || '~standard' in Object(holder.prototype) || core.stepOf(value) || isShorthand(value))
    return true;
  return (Array.isArray(value) || core.isPlain(value)) && Object.values(holder).some(optionsOfField);
}

/** Reads the fields and checks of an instance, in the order in which they were declared. */
function readClass(schema: object, unknownKeys: core.UnknownKeys | undefined): core.Node {
  const fields: core.Entry[] = [];
  const properties = core.ownKeys(schema).map((name) => [name, (schema as core.Bag)[name]] as const);
  for (const [name, value] of properties) {
    if (typeof name === 'symbol' && !optionsOfField(value)) continue;
    if (typeof name === 'string' && METHODS.includes(name)) throw hidingError(`the method ${name}`);
    const options = optionsOfField(value);
    core.demand(
      options ?? !looksLikeField(value),
      `The property ${String(name)} would not be validated: make it one Field, or make it #private`,
    );
    if (!options) continue;
    const { key = name } = options;
    core.demand(!fields.some((field) => field.key === key), `Two fields have the key ${core.printValue(key)}`);
    fields.push({ key, name, node: core.fieldNode(value as core.AnySchema, key) });
  }
  const keyOf = (name: string): string | undefined =>
    fields.filter(core.isField).find((field) => field.name === name)?.key;
  return properties
    .flatMap(([, value]) => stepMakerOf(value)?.(keyOf) ?? [])
    .reduce(core.withStep, new core.ObjectNode(fields, unknownKeys));
}

/** `Handle`, with the types of its methods left to the subclass, where they depend on `this`. */
const Base: new (node: core.Node) => { toString(): string } = class extends core.Handle {
  // Where a compiler turns class fields into assignments, they arrive here.
  static {
    for (const name of METHODS.slice(0, -1)) {
      Object.defineProperty(this.prototype, name, {
        ...Object.getOwnPropertyDescriptor(core.Handle.prototype, name),
        set() {
          throw hidingError(`the method ${name}`);
        },
      });
    }
  }
};

/** An object schema whose properties are its fields. Subclasses add and override fields. */
export class MapSchema extends Base {
  /** Returns the output or the issues. Bad input never makes it throw. */
  declare readonly validate: Validating<Result<Fields<this, 'output'>>>;
  /** Returns the output, or throws a `ValidationError`. */
  declare readonly parse: Validating<Fields<this, 'output'>>;
  /** Whether the input is valid. It builds no output and stops at the first failure. */
  declare readonly is: (input: unknown) => input is Fields<this, 'input'>;
  /** `validate` for schemas with async parts. */
  declare readonly validateAsync: Validating<Promise<Result<Fields<this, 'output'>>>>;
  /** `parse` for schemas with async parts. */
  declare readonly parseAsync: Validating<Promise<Fields<this, 'output'>>>;
  declare readonly '~standard': StandardProps<Fields<this, 'input'>, Fields<this, 'output'>>;

  constructor(options: MapSchemaOptions = {}) {
    const { unknownKeys = 'strip', ...others } = options;
    // A subclass may hand on options of its own, so only a near miss is a mistake.
    for (const name of Object.keys(others))
      core.demand(!core.suggest(name, ['unknownKeys']), `There is no option ${name}. Did you mean unknownKeys?`);
    core.demand(['strip', 'strict', 'loose'].includes(unknownKeys), `unknownKeys is 'strip', 'strict' or 'loose'`);
    const policy =
      unknownKeys === 'strip' ? undefined : unknownKeys === 'strict' ? new core.StrictKeys() : new core.LooseKeys();
    // A subclass sets its fields after this constructor, so they are read at first use.
    super(instanceNode(new.target, MapSchema, () => readClass(this, policy)));
  }
}
