import { inspect, type Schema } from '@kit/core';
import { isObject, sameContent } from '@kit/core/internal';
import { withJsonSchema, type JsonSchema, type WithJsonSchema } from '@kit/json-schema';

const PREFIX = '#/components/schemas/';

type Side = 'input' | 'output';

/** A copy whose references, also those in the mapping of a discriminator, use the new names. */
function renamed<T>(document: T, names: ReadonlyMap<string, string>): T {
  return JSON.parse(JSON.stringify(document), (_key, value: unknown) => {
    const name = typeof value === 'string' && value.startsWith(PREFIX) && names.get(value.slice(PREFIX.length));
    return name ? PREFIX + name : value;
  }) as T;
}

/** The `components.schemas` of a description, which all routes share. */
export class Components {
  constructor(
    private readonly schemas: Record<string, unknown>,
    private readonly target: 'openapi-3.0' | 'openapi-3.1',
  ) {}

  /** The document of a schema, whose definitions are added here. */
  add(schema: Schema, io: Side): JsonSchema {
    const hasOptions = Object.hasOwn(schema['~standard'], 'jsonSchema');
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- it is needed in a build without `register`
    const source: WithJsonSchema<unknown> = hasOptions ? (schema as never) : withJsonSchema(schema);
    const written = source['~standard'].jsonSchema[io]({ target: this.target, libraryOptions: { refPrefix: PREFIX } });
    const { $defs, definitions = $defs, ...root } = written;
    const parts = new Map(Object.entries(definitions ?? {}));
    const twin = [...parts].find(([, part]) => sameContent(part, root))?.[0];
    const id = twin ?? inspect(schema).meta.id?.replace(/[^\w.-]/g, '_');
    if (id !== undefined && !parts.has(id)) parts.set(id, root);
    const names = this.namesFor(parts, io);
    for (const [name, part] of parts)
      Object.defineProperty(this.schemas, names.get(name)!, {
        value: renamed(part, names),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    return renamed(id !== undefined && sameContent(parts.get(id), root) ? { $ref: PREFIX + id } : root, names);
  }

  /** What a reference stands for. Any other schema stays as it is. */
  expand(schema: JsonSchema): JsonSchema {
    const target = typeof schema.$ref === 'string' && this.schemas[schema.$ref.slice(PREFIX.length)];
    return isObject(target) ? target : schema;
  }

  /** A name that stands for something else gives way to `UserOutput`, `UserOutput2` and so on. */
  private namesFor(parts: ReadonlyMap<string, unknown>, io: Side): Map<string, string> {
    const names = new Map([...parts.keys()].map((name) => [name, name]));
    const tries = new Map<string, number>();
    const clashes = ([name, chosen]: [string, string]): boolean =>
      (chosen !== name && parts.has(chosen)) ||
      (Object.hasOwn(this.schemas, chosen) && !sameContent(this.schemas[chosen], renamed(parts.get(name), names)));
    // A new name changes each part that refers to it, which may then clash in turn.
    for (let clash; (clash = [...names].findLast(clashes));) {
      const [name] = clash;
      const count = (tries.get(name) ?? 0) + 1;
      tries.set(name, count);
      names.set(name, `${name}${io === 'input' ? 'Input' : 'Output'}${count > 1 ? count : ''}`);
    }
    return names;
  }
}
