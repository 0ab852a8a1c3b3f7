import { DEFERRED, resolveFlags, type Node } from '@kit/core/internal';
import { isNode } from '../reading/nodes.js';
import { isKits } from '../reading/origin.js';
import { Unwritable } from '../unwritable.js';
import { methodText } from './functions.js';
import { quoted } from './literals.js';
import { pureCall, type Piece, type Text } from './piece.js';
import type { Writer } from './writer.js';

type Bag = Record<string, unknown>;

const INSTANCE = 'holds an instance of a class';

function keyText(key: string): string {
  return key === '__proto__' ? `[${quoted(key)}]` : quoted(key);
}

function fieldText(writer: Writer, key: string, value: unknown): Text {
  const text = writer.value(value);
  const isLink = typeof text === 'object' && 'to' in text;
  return [isLink ? { key: keyText(key), value: text } : [`${keyText(key)}: `, text], ', '];
}

/** Data is written whole, but for functions of Kit's that nothing calls, such as the `inline` of a check. */
function plainText(writer: Writer, object: object): Text {
  if (Object.getOwnPropertySymbols(object).length) throw new Unwritable('holds an object with a symbol for a key');
  const fields = Object.getOwnPropertyNames(object).map((key): Text => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)!;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is copied, not called
    if (descriptor.get) return methodText(writer, keyText(key), descriptor.get, 'get');
    if (!descriptor.enumerable) throw new Unwritable('holds an object with a hidden property');
    const value: unknown = descriptor.value;
    const write = (): Text => fieldText(writer, key, value);
    return typeof value === 'function' && isKits(value) ? writer.graph.ifRead(key, write) : write();
  });
  return ['{ ', Object.getPrototypeOf(object) ? '' : '__proto__: null, ', fields, '}'];
}

function baseText(writer: Writer, object: object): Text {
  const base = Object.getPrototypeOf(object) as object;
  return base === Object.prototype ? '' : ['__proto__: ', writer.value(base), ', '];
}

/** The methods of a class, without its constructor. The getters of a node are not needed, nor is its `map`. */
function prototypeText(writer: Writer, prototype: object): Text {
  if (!isKits(prototype.constructor)) throw new Unwritable(INSTANCE);
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype)).map(([key, descriptor]): Text => {
    const { get, value } = descriptor as { get?: () => unknown; value: () => unknown };
    if (key === 'constructor' || (isNode(prototype) && (get || key === 'map'))) return '';
    return writer.graph.ifRead(key, () => methodText(writer, keyText(key), get ?? value, get && 'get'));
  });
  return ['{ ', baseText(writer, prototype), members, '\n}'];
}

function gettersOf(object: object | null): string[] {
  if (!object || object === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object)).filter(([, descriptor]) => 'get' in descriptor);
  return [...own.map(([key]) => key), ...gettersOf(Object.getPrototypeOf(object) as object | null)];
}

/**
 * A node is immutable, so what it works out at first use is worked out now. Then it no longer needs what that is made
 * from, such as the user's function in a `lazy`.
 */
function fieldsOfNode(node: Node): Map<string, () => unknown> {
  const bag = node as unknown as Bag;
  const keys = [...Object.getOwnPropertyNames(node), ...gettersOf(node)];
  const fields = new Map(keys.map((key) => [key, (): unknown => bag[key]]));
  if (fields.has('built')) for (const key of ['build', 'getter']) fields.delete(key);
  if (node.kind === 'refusal') fields.set('expectation', bag.expect as () => unknown).delete('expect');
  if (node.flags & DEFERRED) fields.set('resolvedFlags', () => resolveFlags(node));
  return fields;
}

function instanceText(writer: Writer, object: object): Text {
  const fields = isNode(object)
    ? fieldsOfNode(object)
    : Object.entries(object).map(([key, value]) => [key, (): unknown => value] as const);
  const base = Object.getPrototypeOf(object) as object;
  const texts = [...fields].map(([key, read]) =>
    writer.graph.ifRead(key, () => {
      const value = read();
      const hides = key in base && !gettersOf(base).includes(key);
      return value === undefined && !hides ? '' : fieldText(writer, key, value);
    }),
  );
  return ['{ ', baseText(writer, object), texts, '}'];
}

function listText(writer: Writer, items: readonly unknown[]): Text {
  const texts = Array.from(items, (item, index): Text => [
    index ? ', ' : '',
    index in items ? writer.value(item) : index === items.length - 1 ? ',' : '',
  ]);
  return ['[', texts, ']'];
}

/** The text of an object. `ours` says that it is a variable of one of Kit's modules. */
export function objectText(writer: Writer, object: object, piece: Piece, ours: boolean): Text {
  const base: unknown = Object.getPrototypeOf(object);
  const made = (type: string, ...values: Text[]): Text => pureCall(`new ${type}`, values);
  const frozen = (text: Text): Text => (Object.isFrozen(object) ? pureCall('Object.freeze', [text]) : text);
  if (base === Array.prototype) return frozen(listText(writer, object as unknown[]));
  if (base === Date.prototype) return made('Date', writer.value(Number(object)));
  if (base === Uint8Array.prototype) return made('Uint8Array', `[${(object as Uint8Array).join()}]`);
  if (base === Set.prototype) return made('Set', listText(writer, [...(object as Set<unknown>)]));
  if (base === Map.prototype) return made('Map', listText(writer, [...(object as Map<unknown, unknown>)]));
  // In Kit these are caches, or belong to one run.
  if (base === WeakMap.prototype || base === WeakSet.prototype) return made(object.constructor.name);
  if (base === RegExp.prototype) {
    const pattern = object as RegExp;
    piece.shared = !pattern.global && !pattern.sticky;
    return ours ? String(pattern) : made('RegExp', quoted(pattern.source), quoted(pattern.flags));
  }
  const maker = Object.getOwnPropertyDescriptor(object, 'constructor')?.value as { prototype?: unknown } | undefined;
  if (maker?.prototype === object) {
    piece.shared = true;
    return prototypeText(writer, object);
  }
  if (base === Object.prototype || base === null) return frozen(plainText(writer, object));
  if (typeof object.constructor !== 'function' || !isKits(object.constructor)) throw new Unwritable(INSTANCE);
  piece.shared = isNode(object);
  return instanceText(writer, object);
}
