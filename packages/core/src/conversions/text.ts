import { code } from '../engine/code.js';
import type { Node } from '../engine/node.js';
import { isBase64 } from '../formats/encodings.js';
import type { MessageOption } from '../issues/issue.js';
import { problem, type Problem } from '../issues/problem.js';
import { ConvertNode, type Conversion, type ConversionName } from './conversion.js';

// These take a string: put them after a node that gives one.

function total(name: ConversionName & keyof string, convert: (text: string) => string): Node {
  return new ConvertNode({
    name,
    takes: 'string',
    gives: 'string',
    convert,
    inline: (text) => code`${text}[${name}]()`,
  });
}

function partial(
  name: ConversionName,
  gives: Conversion['gives'],
  format: string,
  expected: string,
  convert: (text: string) => unknown,
  message?: MessageOption,
): Node {
  const attempt = (text: string): unknown => {
    try {
      return convert(text);
    } catch {
      return undefined;
    }
  };
  const explain = (): Problem => problem('invalid_format', `Expected ${expected}`, { format }, message);
  return new ConvertNode({ name, takes: 'string', gives, convert: attempt, message }, explain);
}

export function trim(): Node {
  return total('trim', (text) => text.trim());
}

export function toLowerCase(): Node {
  return total('toLowerCase', (text) => text.toLowerCase());
}

export function toUpperCase(): Node {
  return total('toUpperCase', (text) => text.toUpperCase());
}

export function fromJson(message?: MessageOption): Node {
  return partial('fromJson', 'unknown', 'json', 'JSON text', (text) => JSON.parse(text), message);
}

/** Encodes as UTF-8 first. The URI functions do that, and refuse what they would otherwise have to replace. */
export function encodeBase64(message?: MessageOption): Node {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- it is five times as quick as `replace`
  const encode = (text: string): string => btoa(/[\x80-\uffff]/.test(text) ? unescape(encodeURIComponent(text)) : text);
  return partial('encodeBase64', 'string', 'unicode', 'well-formed Unicode text', encode, message);
}

export function decodeBase64(message?: MessageOption): Node {
  const decode = (text: string): string | undefined =>
    isBase64(text)
      ? decodeURIComponent(atob(text).replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`))
      : undefined;
  return partial('decodeBase64', 'string', 'base64', 'UTF-8 text in base64', decode, message);
}
