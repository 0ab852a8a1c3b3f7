// GitHub's webhook schemas and example payloads, from Octokit's packages, as the programs that users would write.
import { createRequire } from 'node:module';
import type { Spelling } from './spellings.js';
import type { Input } from './worker.js';

/** The keywords that give types. Formats and bounds are left out, and unknown keys are stripped. */
interface Definition {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly oneOf?: readonly Definition[];
  readonly allOf?: readonly Definition[];
  readonly items?: Definition;
  readonly properties?: Readonly<Record<string, Definition>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: boolean | Definition;
}

const require = createRequire(import.meta.url);
const { definitions } = require('@octokit/webhooks-schemas') as { definitions: Record<string, Definition> };
const events = require('@octokit/webhooks-examples') as { name: string; examples: unknown[] }[];

/** Each example, by the name of its event. */
export const PAYLOADS = events.flatMap(({ name, examples }) => examples.map((value): Input => [name, value]));

const nameOf = ($ref: string): string => $ref.slice('#/definitions/'.length);

function areTagged(branches: readonly Definition[]): boolean {
  const tags = branches.flatMap(({ $ref }) => ($ref && definitions[nameOf($ref)]!.properties?.action?.enum) || [null]);
  return !tags.includes(null) && new Set(tags).size === tags.length;
}

/** Writes definitions in one spelling, each as a constant, or with `inline` again wherever it is used. */
class Writer {
  readonly constants = new Map<string, string>();

  constructor(
    private readonly spelling: Spelling,
    private readonly inline: boolean,
  ) {}

  event(name: string): string {
    return this.named(`${name}_event` in definitions ? `${name}_event` : `${name}$event`);
  }

  private named(name: string): string {
    if (this.inline) return this.schema(definitions[name]!);
    const constant = `$${name.replaceAll('-', '$')}`;
    if (!this.constants.has(constant)) this.constants.set(constant, this.schema(definitions[name]!));
    return constant;
  }

  private schema(definition: Definition): string {
    const { $ref, oneOf, allOf, type = [] } = definition;
    if ($ref) return this.named(nameOf($ref));
    if (allOf) return allOf.map((part) => this.schema(part)).reduce((left, right) => this.spelling.and(left, right));
    if (oneOf) {
      const branches = oneOf.map((branch) => this.schema(branch));
      return areTagged(oneOf) ? this.spelling.tagged('action', `[${branches.join(', ')}]`) : this.union(branches);
    }
    const values = 'const' in definition ? [definition.const] : definition.enum;
    if (!values) return this.union([type].flat().map((each) => this.typed(each, definition)));
    if (values.length > 1 && values.every((value) => typeof value === 'string'))
      return this.spelling.enum(JSON.stringify(values));
    return this.union(values.map((value) => (value === null ? 's.null()' : `s.literal(${JSON.stringify(value)})`)));
  }

  private union(branches: readonly string[]): string {
    if (branches.length < 2) return branches[0] ?? 's.unknown()';
    const others = branches.filter((branch) => branch !== 's.null()');
    return others.length < branches.length
      ? this.spelling.nullable(this.union(others))
      : `s.union([${branches.join(', ')}])`;
  }

  private typed(type: string, { items = {}, properties, required, additionalProperties: rest }: Definition): string {
    if (type === 'integer') return this.spelling.integer;
    if (type === 'array') return `s.array(${this.schema(items)})`;
    if (type !== 'object') return `s.${type}()`;
    if (!properties) return `s.record(s.string(), ${this.schema(typeof rest === 'object' ? rest : {})})`;
    const fields = Object.entries(properties).map(([key, field]) => {
      const schema = this.schema(field);
      return `${JSON.stringify(key)}: ${required?.includes(key) ? schema : this.spelling.optional(schema)}`;
    });
    return `s.object({ ${fields.join(', ')} })`;
  }
}

function program(spelling: Spelling, lines: readonly string[], schemaOf: (event: string) => string): string {
  const tests = events.map(({ name }) => `${name}: (value) => ${spelling.passes(schemaOf(name))}`);
  return `import * as s from ${JSON.stringify(import.meta.resolve(spelling.module))};
    export default () => { ${lines.join('\n')}\nreturn { ${tests.join(',\n')} }; };`;
}

/** A program with one schema for each event. */
export function schemaForEachEvent(spelling: Spelling): string {
  const writer = new Writer(spelling, false);
  const roots = new Map(events.map(({ name }) => [name, writer.event(name)]));
  const lines = [...writer.constants].map(([name, schema]) => `const ${name} = ${schema};`);
  for (const [name, root] of roots) lines.push(`const for_${name} = ${spelling.prepare?.(root) ?? root};`);
  return program(spelling, lines, (name) => `for_${name}`);
}

/** A program with one union of all events that shares no part, and so is megabytes long. */
export function oneLargeSchema(spelling: Spelling): string {
  const writer = new Writer(spelling, true);
  return program(
    spelling,
    [`const all = s.union([${events.map(({ name }) => writer.event(name)).join(',\n')}]);`],
    () => 'all',
  );
}
