import fc from 'fast-check';
import { dates } from '../dates.js';

export type Texts = fc.Arbitrary<string>;
type Params = Readonly<Record<string, unknown>>;

const NAME = fc.constantFrom(...'ada ben chen dara eli femi gita hugo ines jun kai lena mo nia omar pia'.split(' '));
const TOPIC = fc.constantFrom(...'about api blog docs files help news orders search shop team users'.split(' '));
/** These are reserved for examples, so no message or request can reach anyone. */
const DOMAIN = fc.constantFrom('example.com', 'example.org', 'example.net');
const ZONE = fc.constantFrom(
  ...'UTC Africa/Cairo Africa/Lagos America/Lima America/New_York Asia/Dubai Asia/Tokyo Australia/Sydney Europe/London Europe/Paris'.split(
    ' ',
  ),
);

const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });
const repeated = (characters: string, minLength: number, maxLength = minLength): Texts =>
  fc.string({ unit: fc.constantFrom(...Array.from(characters)), minLength, maxLength });
const hex = (length: number): Texts => repeated('0123456789abcdef', length);

/** A template whose holes are arbitraries. */
function text(fixed: TemplateStringsArray, ...holes: fc.Arbitrary<string | number>[]): Texts {
  return fc.tuple(...holes).map((values) => String.raw({ raw: fixed }, ...values));
}

function moment(start: number, end: number, { offset }: Params): Texts {
  return dates([])[0]!.map(
    (date) => date.toISOString().slice(start, end) + (offset === 'none' || end === 10 ? '' : 'Z'),
  );
}

function withCheckDigit(digits: string): string {
  const doubled = Array.from(digits, Number)
    .reverse()
    .map((digit, index) => (index % 2 ? digit : 2 * digit));
  const sum = doubled.reduce((total, digit) => total + (digit > 9 ? digit - 9 : digit), 0);
  return digits + String((10 - (sum % 10)) % 10);
}

/** An IBAN at the made-up bank TEST. In its check, `TEST` counts as 29142829, and `GB` as 1611. */
function britishIban(account: string): string {
  const check = 98n - (BigInt(`29142829${account}161100`) % 97n);
  return `GB${String(check).padStart(2, '0')}TEST${account}`;
}

function base64url(data: object): string {
  return btoa(JSON.stringify(data)).replaceAll('=', '').replaceAll('+', '-').replaceAll('/', '_');
}

const ipv4 = (): Texts => text`${fc.constantFrom('192.0.2', '198.51.100', '203.0.113')}.${between(1, 254)}`;
const ipv6 = (): Texts => text`2001:db8:${hex(4)}::${hex(4)}`;

function urls({ protocols = ['https'] }: Params): Texts[] {
  const scheme = fc.constantFrom(...(protocols as string[]));
  return [text`${scheme}://${DOMAIN}/${TOPIC}/${between(1, 999)}`, text`${scheme}://${NAME}.test`];
}

/** By Kit's name. A second way is shorter, for a tight bound. */
const FORMATS: Readonly<Record<string, (params: Params, pattern?: RegExp) => Texts[]>> = {
  email: () => [text`${NAME}${between(1, 99)}@${DOMAIN}`, text`${repeated('abcdefghijklmnopqrstuvwxyz', 1, 2)}@a.test`],
  url: urls,
  httpUrl: urls,
  uri: urls,
  hostname: () => [text`${TOPIC}${between(1, 99)}.${DOMAIN}`, text`${NAME}.test`],
  uuid(_, pattern) {
    const version = Array.from('47123568').find((each) => pattern?.test(`00000000-0000-${each}000-8000-000000000000`));
    return [
      text`${hex(8)}-${hex(4)}-${fc.constant(version ?? '4')}${hex(3)}-${repeated('89ab', 1)}${hex(3)}-${hex(12)}`,
    ];
  },
  ipv4: () => [ipv4()],
  ipv6: () => [ipv6()],
  ip: () => [fc.oneof(ipv4(), ipv6())],
  cidr: () => [text`10.${between(0, 255)}.0.0/${between(16, 32)}`],
  isoDate: (params) => [moment(0, 10, params)],
  isoTime: (params) => [moment(11, 19, { offset: params.offset === 'optional' ? 'none' : params.offset })],
  isoDateTime: (params) => [moment(0, 19, params)],
  isoDuration: () => [fc.oneof(text`P${between(1, 90)}D`, text`PT${between(1, 23)}H${between(1, 59)}M`)],
  e164: () => [text`+1${between(201, 989)}55501${repeated('0123456789', 2)}`],
  creditCard: () => [text`400000${repeated('0123456789', 9)}`.map(withCheckDigit)],
  jwt: () => [
    text`${fc.constant(base64url({ alg: 'HS256', typ: 'JWT' }))}.${NAME.map((sub) => base64url({ sub }))}.${hex(43)}`,
  ],
  base64: () => [text`${NAME} ${TOPIC}`.map(btoa)],
  hexColor: () => [text`#${hex(6)}`],
  intString: () => [between(-999, 9999).map(String)],
  numString: () => [between(-9999, 99_999).map((cents) => String(cents / 100))],
  mixedCase: () => [text`${repeated('ABCXYZ', 1)}${repeated('abcxyz', 4, 10)}`],
  domain: () => [text`${TOPIC}${between(1, 99)}.${DOMAIN}`, text`${NAME}.test`],
  slug: () => [text`${TOPIC}-${NAME}-${between(1, 99)}`, TOPIC],
  base64url: () => [NAME.map((name) => base64url({ name })), hex(4)],
  semver: () => [text`${between(0, 9)}.${between(0, 20)}.${between(0, 20)}`],
  emoji: () => [repeated('😀🎉🚀🌍🍎🐙👍🔥🌈🎈🐝🍀', 1, 3)],
  iban: () => [repeated('0123456789', 14).map(britishIban)],
  bic: () => [text`${repeated('ABCDEFGH', 4)}${fc.constantFrom('DE', 'FR', 'GB', 'JP', 'US')}${repeated('ABC23', 1)}0`],
  timeZone: () => [ZONE],
  'json-pointer': () => [text`/${TOPIC}/${between(0, 9)}`],
  'relative-json-pointer': () => [text`${between(0, 3)}/${TOPIC}`],
  'uri-template': () => [text`https://${DOMAIN}/${TOPIC}/{id}`],
  regex: () => [text`^${TOPIC}-[0-9]+$`],
};

/** Kit's names for the formats of JSON Schema and OpenAPI. */
const ALIASES: Readonly<Record<string, string>> = {
  date: 'isoDate',
  time: 'isoTime',
  'date-time': 'isoDateTime',
  duration: 'isoDuration',
  'idn-email': 'email',
  'idn-hostname': 'hostname',
  'uri-reference': 'uri',
  iri: 'uri',
  'iri-reference': 'uri',
  byte: 'base64',
};

/** Plausible texts of a format, if it is one that a pattern alone would not make well. */
export function formatted(format: string, params: Params = {}, pattern?: RegExp): Texts[] {
  const name = Object.hasOwn(ALIASES, format) ? ALIASES[format]! : format;
  return Object.hasOwn(FORMATS, name) ? FORMATS[name]!(params, pattern) : [];
}
