// Writes what `JSON.stringify` would, in about half the time, by knowing the keys of an output.
// fast-json-stringify is as quick, but converts a value that is not of the type that it was told.
import { SchemaError } from '@kit/core';
import { known, type Node } from '@kit/core/internal';

/** Gives nothing for a value that JSON leaves out. */
export type Write = (value: unknown) => string | undefined;

/** Below this, as in a recursive schema, `JSON.stringify` takes over. */
const MOST_LEVELS = 8;

/** The kinds whose output is that of `inner`, or a value that the schema gave. */
const WRAPPERS = /^(?:and|checked|default|deferred|exactOptional|lazy|message|optional|readonly|typeMessage)$/;

// eslint-disable-next-line no-control-regex -- JSON escapes these
const ESCAPED = /["\\\u0000-\u001f\ud800-\udfff]/;

function refuseCollection(_key: string, value: unknown): unknown {
  if (value instanceof Set || value instanceof Map)
    throw new SchemaError('JSON would lose the content of a set or a map: transform it to an array');
  return value;
}

function writeAny(value: unknown): string | undefined {
  if (typeof value === 'string') return ESCAPED.test(value) ? JSON.stringify(value) : `"${value}"`;
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
  if (value === undefined) return undefined;
  const text = JSON.stringify(value) as string | undefined;
  // A replacer is slow, so it runs only if there is what a set or a map is written as.
  return text?.includes('{}') ? JSON.stringify(value, refuseCollection) : text;
}

/** Each writer is a function of its own, so that the engine sees one shape in it. */
function generated(body: string, parts: readonly Write[]): Write {
  const names = parts.map((_, at) => `write${at}`);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- as Fastify's own router and serializer do
  const make = new Function('writeAny', ...names, `return (value) => { ${body} };`) as (...all: Write[]) => Write;
  return make(writeAny, ...parts);
}

function objectWriter(names: readonly string[], parts: readonly Write[]): Write {
  const lines = names.map((name, at) => {
    const [key, first, later] = [name, `{${JSON.stringify(name)}:`, `,${JSON.stringify(name)}:`].map((text) =>
      JSON.stringify(text),
    );
    return `if ((part = write${at}(value[${key!}])) !== undefined) text += (text === '' ? ${first!} : ${later!}) + part;`;
  });
  return generated(
    `if (typeof value !== 'object' || value === null) return writeAny(value);
    let text = '', part;
    ${lines.join('\n')}
    return text === '' ? '{}' : text + '}';`,
    parts,
  );
}

function arrayWriter(item: Write): Write {
  return generated(
    `if (!Array.isArray(value)) return writeAny(value);
    let text = '[';
    for (let at = 0; at < value.length; at++) text += (at ? ',' : '') + (write0(value[at]) ?? 'null');
    return text + ']';`,
    [item],
  );
}

/** The writer for the outputs of a schema. */
export function jsonWriterOf(root: Node): Write {
  const writers = new Map<Node, Write>();
  const writerOf = (given: Node, level: number): Write => {
    if (!writers.has(given)) writers.set(given, build(given, level));
    return writers.get(given)!;
  };
  const build = (given: Node, level: number): Write => {
    const node = known(given);
    if (level < MOST_LEVELS && !node.endless) {
      if (WRAPPERS.test(node.kind)) return writerOf(node.inner!, level + Number(node.kind === 'lazy'));
      if (node.kind === 'array') return arrayWriter(writerOf(node.item, level + 1));
      if (node.kind === 'object' && node.unknownKeys?.policy !== 'loose') {
        const names = node.fields.map(({ name }) => name);
        if (new Set(names).size === names.length && !names.some((name) => name in Object.prototype))
          return objectWriter(
            names,
            node.fields.map((field) => writerOf(field.node, level + 1)),
          );
      }
    }
    return writeAny;
  };
  return writerOf(root, 0);
}
