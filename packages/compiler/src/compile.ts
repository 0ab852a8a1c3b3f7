import { demand, engineOf, SchemaError, type AnySchema, type Engine } from '@kit/core/internal';
import { linkedText } from './linked.js';
import { moduleText, sourceExport, type Export } from './module-text.js';
import type { CompileOptions } from './options.js';
import { buildAll } from './reading/nodes.js';
import { standaloneOf } from './standalone.js';
import { Unwritable } from './unwritable.js';
import { Layout } from './writing/layout.js';
import type { Text } from './writing/piece.js';
import { ValueWriter, type Sources } from './writing/value-writer.js';

/** What `compile` gives. */
export interface Compiled {
  /** The text of the module. */
  readonly text: string;
  /** The exports that are taken from the source module, each with why, such as `'is async'`. The rest stand alone. */
  readonly linked: ReadonlyMap<string, string>;
}

/** What a module needs of the helpers that it imports. */
export interface Needs {
  readonly helpers: readonly string[];
  /** The names of the properties that it reads. */
  readonly members: readonly string[];
}

type Schemas = Readonly<Record<string, AnySchema | (new () => AnySchema)>>;

/** An export that is a schema. */
interface Subject {
  readonly name: string;
  readonly schema: AnySchema;
  readonly engine: Engine | undefined;
  readonly isClass: boolean;
}

/** How one export is written: as a value if it stands alone, and otherwise for a reason. */
interface Plan {
  readonly name: string;
  /** Whether it has the whole type of the source's export. */
  readonly whole: boolean;
  readonly clears?: boolean;
  readonly value?: unknown;
  readonly reason?: string;
  /** The engine whose code is offered with the source's export. */
  readonly offers?: Engine;
}

function subjectOf(name: string, given: Schemas[string]): Subject {
  // A class may be a schema itself, but only the source's can be extended or instantiated.
  const isClass = typeof given === 'function' && (!('~standard' in given) || '~standard' in Object(given.prototype));
  const schema = isClass ? new given() : given;
  demand('~standard' in Object(schema), `Expected a schema for the export ${JSON.stringify(name)}`);
  const engine = engineOf(schema) as Engine | undefined;
  demand(!engine || 'root' in engine, 'The schemas come from an older Kit: use one version of all packages');
  return { name, schema, engine, isClass };
}

/** A value, if all of it can be written, and otherwise why not. */
function tried(make: () => unknown, sources: Sources): Pick<Plan, 'value' | 'reason'> {
  try {
    const value = make();
    const writer = new ValueWriter(sources);
    const text = writer.value(value);
    writer.graph.settle();
    new Layout(text).write(text);
    return { value };
  } catch (error) {
    if (error instanceof Unwritable) return { reason: error.message };
    throw error;
  }
}

function ambientReason(name: string, { origin }: Sources): string | undefined {
  const source = origin?.ambientIn(name);
  return source && `was made from ${source}`;
}

function planFor({ name, schema, engine, isClass }: Subject, sources: Sources): Plan {
  if (!engine) return { name, whole: true, reason: "is another library's schema, or is compiled already" };
  // Its generated code would hold the value too, so none is offered.
  const reason = ambientReason(name, sources);
  const clears = 'clear' in schema;
  if (reason) return { name, whole: isClass, clears, reason };
  if (!('compile' in (engine as object)))
    return {
      name,
      whole: isClass,
      clears,
      reason: 'was made by the lean build, without the export condition kit-full',
    };
  if (isClass) return { name, whole: true, reason: 'is a class', offers: engine };
  return { name, whole: false, clears, offers: engine, ...tried(() => standaloneOf(schema, engine), sources) };
}

function valueOf(writer: ValueWriter, { name, value, reason, offers }: Plan, options: CompileOptions): Text {
  if (reason === undefined) return writer.value(value);
  if (options.from === undefined) throw new SchemaError(`${name} ${reason}, and so needs the module that exports it`);
  return offers ? linkedText(writer, sourceExport(name, options), offers) : sourceExport(name, options);
}

function write(
  plans: readonly Plan[],
  passed: readonly string[],
  options: CompileOptions,
  writer: ValueWriter,
): string {
  const values = plans.map((plan) => valueOf(writer, plan, options));
  writer.graph.settle();
  const layout = new Layout([writer.graph.early, values]);
  layout.write(writer.graph.early);
  const exports = plans.map(({ name, whole, clears, reason }, index): Export => ({
    name,
    value: layout.write(values[index]!),
    variable: layout.name('schema'),
    linked: reason !== undefined,
    whole,
    clears,
  }));
  return moduleText(layout.finish(), exports, passed, options);
}

/** `compile`, with what is known of the module. Its callbacks and its other exports then come along. */
export function compileFrom(schemas: Schemas, options: CompileOptions, sources: Sources): Compiled & { needs: Needs } {
  const { origin } = sources;
  const subjects = Object.entries(schemas).map(([name, schema]) => subjectOf(name, schema));
  // What a `lazy` getter reads shows only once it has run.
  for (const { engine } of origin ? subjects : []) if (engine) buildAll(engine.node);
  const plans = subjects.map((subject) => planFor(subject, sources));
  const others = (origin?.exports ?? [])
    .filter((name) => !Object.hasOwn(schemas, name))
    .map((name): Plan => {
      const reason = ambientReason(name, sources);
      return { name, whole: true, ...(reason ? { reason } : tried(() => origin!.copyOfExport(name), sources)) };
    });
  const linked = new Map([...plans, ...others].flatMap(({ name, reason }) => (reason ? [[name, reason]] : [])));
  // Once a schema loads the source anyway, its own exports cost nothing. A plugin may still leave it out.
  const isLoaded = plans.some(({ reason }) => reason) && sources.helpers === undefined;
  const asItIs = sources.helpers === undefined ? [] : plans.filter(({ reason, offers }) => reason && !offers);
  const passed = [...asItIs, ...others.filter(({ reason }) => isLoaded || reason)].map(({ name }) => name);
  const written = [...plans, ...others].filter(({ name }) => !passed.includes(name));
  const writer = new ValueWriter(sources);
  const text = write(written, passed, options, writer);
  return { text, linked, needs: { helpers: [...writer.helpers], members: [...writer.graph.read] } };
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
  const { text, linked } = compileFrom(schemas, options, {});
  return { text, linked };
}
