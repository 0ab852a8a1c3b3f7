import { isNode } from '../reading/nodes.js';
import { Unwritable } from '../unwritable.js';
import { quoted } from './literals.js';
import { pureCall, type Piece, type Text } from './piece.js';
import type { Writer } from './writer.js';

function keyText(key: string): string {
  return key === '__proto__' ? `[${quoted(key)}]` : quoted(key);
}

function fieldText(writer: Writer, key: string, value: unknown): Text {
  const text = writer.value(value);
  // A constructor reads a node at once, so only data may wait behind a getter.
  const isLink = typeof text === 'object' && 'to' in text && !isNode(value);
  return [isLink ? { key: keyText(key), value: text } : [`${keyText(key)}: `, text], ', '];
}

function plainText(writer: Writer, object: object): Text {
  if (Object.getOwnPropertySymbols(object).length) throw new Unwritable('holds an object with a symbol for a key');
  const fields = Object.getOwnPropertyNames(object).map((key): Text => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)!;
    if (!descriptor.enumerable) throw new Unwritable('holds an object with a hidden property');
    if ('get' in descriptor) throw new Unwritable('holds a function or a class of yours');
    return fieldText(writer, key, descriptor.value);
  });
  return ['{ ', Object.getPrototypeOf(object) ? '' : '__proto__: null, ', fields, '}'];
}

function listText(writer: Writer, items: readonly unknown[]): Text {
  const texts = Array.from(items, (item, index): Text => [
    index ? ', ' : '',
    index in items ? writer.value(item) : index === items.length - 1 ? ',' : '',
  ]);
  return ['[', texts, ']'];
}

/** The text of an object that is data. */
export function objectText(writer: Writer, object: object, piece: Piece): Text {
  const base: unknown = Object.getPrototypeOf(object);
  const made = (type: string, ...values: Text[]): Text => pureCall(`new ${type}`, values);
  const frozen = (text: Text): Text => (Object.isFrozen(object) ? pureCall('Object.freeze', [text]) : text);
  if (base === Array.prototype) return frozen(listText(writer, object as unknown[]));
  if (base === Date.prototype) return made('Date', writer.value(Number(object)));
  if (base === Uint8Array.prototype) return made('Uint8Array', `[${(object as Uint8Array).join()}]`);
  if (base === Set.prototype) return made('Set', listText(writer, [...(object as Set<unknown>)]));
  if (base === Map.prototype) return made('Map', listText(writer, [...(object as Map<unknown, unknown>)]));

  if (base === RegExp.prototype) {
    const pattern = object as RegExp;
    piece.shared = !pattern.global && !pattern.sticky;
    return made('RegExp', quoted(pattern.source), quoted(pattern.flags));
  }
  if (base !== Object.prototype && base !== null) throw new Unwritable('holds an instance of a class');
  return frozen(plainText(writer, object));
}
