import * as core from '@kit/core/internal';
import { demandNoCheck, stepMakerOf } from './check.js';
import { optionsOfField } from './field-options.js';
import { hidingError, isShorthand } from './field.js';
import { withPolicy, type Policy } from './options.js';

/** The members that every schema has, apart from `toString`. */
export const METHODS = ['validate', 'parse', 'is', 'validateAsync', 'parseAsync', '~standard'] as const;

type Property = readonly [name: string | symbol, value: unknown];

/** Whether a value that is no field was evidently meant as one: a schema, a class of them, or fields in a list. */
function looksLikeField(value: unknown): boolean {
  const holder = Object(value) as core.Bag;
  if ('~standard' in holder || '~standard' in Object(holder.prototype) || isShorthand(value)) return true;
  return (Array.isArray(value) || core.isPlain(value)) && Object.values(holder).some(optionsOfField);
}

function fieldsIn(properties: readonly Property[], inherited: readonly core.Entry[]): core.Entry[] {
  const fields: core.Entry[] = [];
  for (const [name, value] of properties) {
    if (typeof name === 'symbol' && !optionsOfField(value)) continue;
    if (typeof name === 'string' && [...METHODS, 'toString'].includes(name)) throw hidingError(`the method ${name}`);
    demandNoCheck(value);
    const options = optionsOfField(value);
    core.demand(
      options ?? !looksLikeField(value),
      `The property ${String(name)} would not be validated: make it one Field, or make it #private`,
    );
    if (!options) continue;
    const { key = name } = options;
    const isTaken = [...fields, ...inherited].some((field) => field.key === key);
    core.demand(!isTaken, `Two fields have the key ${core.printValue(key)}`);
    fields.push({ key, name, node: core.fieldNode(value as core.AnySchema, key) });
  }
  return fields;
}

/** Reads the fields and checks of an instance, in the order in which they were declared, and adds them to `base`. */
export function readClass(schema: object, base: core.Node | undefined, policy: Policy): core.Node {
  const properties = core.ownKeys(schema).map((name): Property => [name, (schema as core.Bag)[name]]);
  const checks = properties.flatMap(([, value]) => stepMakerOf(value) ?? []);
  const own = properties.flatMap(([name, value]) => (optionsOfField(value) ? [name] : []));
  // Any schema may be the base, as long as nothing asks for its fields.
  const inherited = (): core.Entry[] => (base ? core.entriesIn(base).filter(({ name }) => !own.includes(name)) : []);
  const fields = fieldsIn(properties, own.length ? inherited() : []);
  const object = new core.ObjectNode(fields);
  const whole = !base ? object : fields.length ? core.extendKeys(base, object) : base;
  const keyOf = (name: string): string | undefined =>
    [...fields, ...inherited()].filter(core.isField).find((field) => field.name === name)?.key;
  return checks.map((make) => make(keyOf)).reduce(core.withStep, withPolicy(whole, policy));
}
