// What leans on the runtime: `Intl`, `URL`, regular expressions, and classes that a compiler may rewrite.
import { graphemes, slug } from '@kit/checks';
import { Field, MapSchema } from '@kit/class';
import { SchemaError, ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema } from '@kit/json-schema';
import de from '@kit/locales/de';
import * as s from '@kit/sugar';

class User extends MapSchema {
  name = Field.string({ min: 2 });
}

const text = k.string();

const SCHEMAS = {
  url: text.url(),
  httpUrl: text.httpUrl(),
  email: s.isEmail(),
  graphemes: text.check(graphemes({ max: 3 })),
  slug: text.check(slug()),
  template: k.templateLiteral([k.integer(), 'px']),
  unique: k.array(k.unknown()).unique(),
  choice: k.object({ size: k.enum(['S', 'M']), name: text.min(3), when: text.isoDate().toDate().past() }),
  class: User,
  edited: User.partial(),
  exported: fromJsonSchema(toJsonSchema(k.object({ tags: k.array(text.max(2)) }))),
};

export function respond([name, input]) {
  const { issues = [] } = SCHEMAS[name].validate(input, { messages: de });
  try {
    SCHEMAS[name].parse(input);
  } catch (error) {
    if (!(error instanceof ValidationError) || error instanceof SchemaError) throw error;
  }
  // The wording depends on the runtime, but never the language.
  return issues.map(({ code, message }) => (/Expected|undefined|\{/.test(message) ? message : code));
}

const FORMAT = ['invalid_format'];

export const exchanges = [
  [['url', 'ftp://[::1]:21/a'], []],
  [['url', 'https://bücher.de/é'], []],
  [['url', 'https://example.com:99999'], FORMAT],
  [['url', 'https://1.2.3.256'], FORMAT],
  [['url', 'https://a^b'], FORMAT],
  [['url', 'a b://c'], FORMAT],
  [['httpUrl', 'https://пример.рф'], []],
  [['httpUrl', 'https://bücher'], FORMAT],
  [['email', 'ada@example.com'], []],
  [['email', 'ada@'], FORMAT],
  [['graphemes', '👩🏽‍💻🇫🇷e\u0301'], []],
  [['graphemes', '🇫🇷🇩🇪日本'], ['too_big']],
  [['slug', 'a b'], FORMAT],
  [['template', '12px'], []],
  [['unique', [{ a: [1] }, { a: [1] }]], ['not_unique']],
  [
    ['choice', { size: 'L', name: 'a', when: '2999-01-01' }],
    ['invalid_value', 'too_small', 'too_big'],
  ],
  [['class', { name: 'a' }], ['too_small']],
  [['edited', {}], []],
  [['exported', { tags: ['😀😀', 'abc'] }], ['too_big']],
];
