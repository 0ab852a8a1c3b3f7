import { demand, engineOf, SchemaError, type AnySchema, type Engine } from '@kit/core/internal';
import { linkedText } from './linked.js';
import { moduleText, sourceExport, type Export } from './module-text.js';
import type { CompileOptions } from './options.js';
import { standaloneOf } from './standalone.js';
import { Unwritable } from './unwritable.js';
import { Layout } from './writing/layout.js';
import type { Text } from './writing/piece.js';
import { ValueWriter } from './writing/value-writer.js';

/** What `compile` gives. */
export interface Compiled {
  /** The text of the module. */
  readonly text: string;
  /** The exports that are taken from the source module, each with why, such as `'is async'`. The rest stand alone. */
  readonly linked: ReadonlyMap<string, string>;
}

/** How one export is written: as a call if it stands alone, and otherwise for a reason. */
interface Plan {
  readonly name: string;
  readonly engine: Engine | undefined;
  readonly isClass: boolean;
  readonly way: object | string;
}

function reasonOf(error: unknown): string {
  if (error instanceof Unwritable) return error.message;
  throw error;
}

function planFor(name: string, given: AnySchema | (new () => AnySchema)): Plan {
  // A class may be a schema itself, but only the source's can be extended or instantiated.
  const isClass = typeof given === 'function' && (!('~standard' in given) || '~standard' in Object(given.prototype));
  const schema = isClass ? new given() : given;
  demand('~standard' in Object(schema), `Expected a schema for the export ${JSON.stringify(name)}`);
  const engine = engineOf(schema) as Engine | undefined;
  if (!engine) return { name, engine, isClass, way: "is another library's schema, or is compiled already" };
  demand('root' in engine, 'The schemas come from an older Kit: use one version of all packages');
  if (isClass) return { name, engine, isClass, way: 'is a class' };
  try {
    const call = standaloneOf(schema, engine);
    const writer = new ValueWriter();
    const text = writer.value(call);
    writer.graph.settle();
    new Layout(text).write(text);
    return { name, engine, isClass, way: call };
  } catch (error) {
    return { name, engine, isClass, way: reasonOf(error) };
  }
}

function valueOf(writer: ValueWriter, { name, engine, way }: Plan, options: CompileOptions): Text {
  if (typeof way !== 'string') return writer.value(way);
  if (options.from === undefined) throw new SchemaError(`${name} ${way}, and so needs the module that exports it`);
  return engine ? linkedText(writer, sourceExport(name, options), engine) : sourceExport(name, options);
}

function write(plans: readonly Plan[], options: CompileOptions): string {
  const writer = new ValueWriter();
  const values = plans.map((plan) => valueOf(writer, plan, options));
  writer.graph.settle();
  const layout = new Layout([writer.graph.early, values]);
  layout.write(writer.graph.early);
  const exports = plans.map(({ name, engine, isClass, way }, index): Export => ({
    name,
    value: layout.write(values[index]!),
    variable: layout.name('schema'),
    linked: typeof way === 'string',
    whole: isClass || !engine,
  }));
  return moduleText(layout.statements, exports, options);
}

/** Writes a module that exports these schemas under the same names, and generates no code as it runs. */
export function compile(
  schemas: Readonly<Record<string, AnySchema | (new () => AnySchema)>>,
  options: CompileOptions = {},
): Compiled {
  const { language = 'typescript' } = options;
  demand(
    ['typescript', 'javascript', 'commonjs'].includes(language),
    "language must be 'typescript', 'javascript' or 'commonjs'",
  );
  const plans = Object.entries(schemas).map(([name, schema]) => planFor(name, schema));
  const text = write(plans, options);
  return { text, linked: new Map(plans.flatMap(({ name, way }) => (typeof way === 'string' ? [[name, way]] : []))) };
}
