import type { Params } from '@kit/core';
import { fill, type Language } from './language.js';
import type { Noun } from './words.js';

type Phrase = (language: Language, params: Params) => string | undefined;

function noun(name: Noun, example?: string | ((params: Params) => string)): Phrase {
  return ({ words }, params) => {
    const message = fill(words.mustBe, { what: words.nouns[name] });
    if (example === undefined) return message;
    return fill(words.example, { message, example: typeof example === 'string' ? example : example(params) });
  };
}

function named(name: string, example?: string): Phrase {
  return ({ words }) => {
    const message = fill(words.format, { name });
    return example ? fill(words.example, { message, example }) : message;
  };
}

function address(name: string): Phrase {
  return ({ words }) => fill(words.address, { name });
}

function affix(key: 'includes' | 'startsWith' | 'endsWith'): Phrase {
  return (language, { text }) => fill(language.words[key], { value: language.value(text) });
}

const FORMATS: Readonly<Record<string, Phrase>> = {
  // A regular expression, or a template with its types, means nothing to someone who fills in a form.
  pattern: ({ words }) => words.pattern,
  template: ({ words }) => words.pattern,
  includes: affix('includes'),
  startsWith: affix('startsWith'),
  endsWith: affix('endsWith'),
  lowercase: ({ words }) => words.lowercase,
  uppercase: ({ words }) => words.uppercase,
  mixedCase: ({ words }) => words.mixedCase,
  digits: ({ words }) => words.digits,
  letters: ({ words }) => words.letters,
  alphanumeric: ({ words }) => words.alphanumeric,
  hex: ({ words }) => words.hex,
  trimmed: ({ words }) => words.trimmed,
  mime: (language, { types }) =>
    Array.isArray(types)
      ? fill(language.words.fileType, { list: language.alternatives(types.map(String)) })
      : undefined,

  email: noun('email'),
  hostname: noun('hostname'),
  url: (language, params) =>
    Array.isArray(params.protocols)
      ? fill(language.words.protocols, {
          list: language.alternatives(params.protocols.map((name) => language.value(`${String(name)}:`))),
        })
      : noun('url')(language, params),
  httpUrl: noun('url'),
  creditCard: noun('card'),
  e164: noun('phone', '+14155550100'),
  hexColor: noun('color', '#ff8800'),
  intString: noun('integer'),
  numString: noun('number'),
  isoDate: noun('date', '2030-01-31'),
  isoTime: noun('time', ({ offset }) => `09:30:00${offset === 'required' ? 'Z' : ''}`),
  isoDateTime: noun('dateTime', ({ offset }) => `2030-01-31T09:30:00${offset === 'none' ? '' : 'Z'}`),
  isoDuration: noun('duration', 'P1DT12H'),

  ip: address('IP'),
  ipv4: address('IPv4'),
  ipv6: address('IPv6'),
  mac: address('MAC'),
  cidr: named('CIDR', '192.0.2.0/24'),
  uri: named('URI'),
  uuid: ({ words }, { version }) => fill(words.format, { name: version ? `UUIDv${Number(version)}` : 'UUID' }),
  ulid: named('ULID'),
  cuid: named('CUID'),
  cuid2: named('CUID2'),
  nanoid: named('NanoID'),
  jwt: named('JWT'),
  base64: named('Base64'),
  json: named('JSON'),
  unicode: named('Unicode'),

  // These are from `@kit/checks`.
  domain: noun('domain', 'example.com'),
  slug: ({ words }) => fill(words.example, { message: words.slug, example: 'my-first-post' }),
  base64url: named('Base64url'),
  hash: (language, params) => named(String(params.algorithm).toUpperCase().replace('SHA', 'SHA-'))(language, params),
  semver: named('SemVer', '1.2.3'),
  emoji: ({ words }) => words.emoji,
  iban: noun('iban'),
  bic: named('BIC'),
  countryCode: noun('country', 'FR'),
  currencyCode: noun('currency', 'EUR'),
  timeZone: noun('timeZone', 'Europe/Paris'),

  // Only imported JSON Schemas have these.
  duration: noun('duration', 'P1DT12H'),
  'idn-email': noun('email'),
  'idn-hostname': noun('hostname'),
  'uri-reference': named('URI', '../a'),
  iri: named('IRI'),
  'iri-reference': named('IRI', '../a'),
  'uri-template': named('RFC 6570', '/a/{b}'),
  'json-pointer': named('JSON Pointer', '/a/0'),
  'relative-json-pointer': named('JSON Pointer', '1/a'),
  regex: noun('regex'),
};

export function invalidFormat(params: Params, language: Language): string | undefined {
  const { format } = params;
  return typeof format === 'string' && Object.hasOwn(FORMATS, format) ? FORMATS[format]!(language, params) : undefined;
}
