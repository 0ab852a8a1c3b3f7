/** A text that holds the placeholder `{Name}`. */
type With<Name extends string> = `${string}{${Name}}${string}`;

/** A number of things, by the language's plural categories. A form such as `one` may spell the number out. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: With<'n'> };

/** What a value may have to be, in the form that completes `mustBe`. */
export type Noun =
  | 'string'
  | 'number'
  | 'integer'
  | 'safeInteger'
  | 'fraction'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'nothing'
  | 'array'
  | 'object'
  | 'set'
  | 'map'
  | 'file'
  | 'function'
  | 'symbol'
  | 'promise'
  | 'iterable'
  | 'email'
  | 'url'
  | 'hostname'
  | 'card'
  | 'phone'
  | 'color'
  | 'time'
  | 'dateTime'
  | 'duration'
  | 'regex'
  | 'domain'
  | 'iban'
  | 'country'
  | 'currency'
  | 'timeZone';

/** All that one language says. */
export interface Words {
  readonly nouns: Readonly<Record<Noun, string>>;
  /** These complete `minCount`, `maxCount` and `exactCount`. `matches` are the items that fit JSON Schema's `contains`. */
  readonly counts: Readonly<
    Record<'characters' | 'items' | 'keys' | 'matches' | 'bytes' | 'lower' | 'upper' | 'digit' | 'symbol', Plural>
  >;

  readonly required: string;
  readonly requiredWith: With<'key'>;
  /** The lists are of fields. */
  readonly atLeastOne: With<'list'>;
  readonly atMostOne: With<'list'>;
  readonly sameAs: With<'key'>;
  readonly invalid: string;
  readonly notAllowed: string;
  readonly mustBe: With<'what'>;
  readonly instance: With<'name'>;
  readonly choices: With<'list'>;
  /** For more choices than a message can list. */
  readonly manyChoices: string;
  /** For a value that must be `true`, such as a checkbox that accepts terms. */
  readonly ticked: string;
  readonly noMatch: string;
  readonly ambiguous: string;

  readonly min: With<'limit'>;
  readonly max: With<'limit'>;
  readonly above: With<'limit'>;
  readonly below: With<'limit'>;
  readonly multipleOf: With<'step'>;
  readonly nonEmpty: string;
  readonly minCount: With<'count'>;
  readonly maxCount: With<'count'>;
  readonly exactCount: With<'count'>;
  readonly minFile: With<'size'>;
  readonly maxFile: With<'size'>;
  readonly fileType: With<'list'>;

  readonly future: string;
  readonly past: string;
  readonly after: With<'date'>;
  readonly before: With<'date'>;
  readonly notBefore: With<'date'>;
  readonly notAfter: With<'date'>;
  readonly afterBy: With<'span'> & With<'date'>;
  readonly beforeBy: With<'span'> & With<'date'>;
  readonly within: With<'span'>;

  readonly pattern: string;
  /** For a format whose name is the same in every language, such as UUID. */
  readonly format: With<'name'>;
  /** For an IP or MAC address. */
  readonly address: With<'name'>;
  readonly protocols: With<'list'>;
  /** For a part of a text, or an item of a list. */
  readonly includes: With<'value'>;
  readonly excludes: With<'value'>;
  readonly startsWith: With<'value'>;
  readonly endsWith: With<'value'>;
  readonly lowercase: string;
  readonly uppercase: string;
  readonly mixedCase: string;
  readonly digits: string;
  readonly letters: string;
  readonly alphanumeric: string;
  readonly hex: string;
  readonly trimmed: string;
  readonly slug: string;
  readonly emoji: string;

  /** The positions count from 1. */
  readonly repeated: With<'first'> & With<'second'>;
  readonly unknownKey: string;
  readonly invalidKey: string;
  readonly duplicateKey: string;
  readonly notEncodable: string;
  readonly tooDeep: string;
  readonly tooComplex: string;
  readonly tooLong: string;
  readonly unreadable: string;

  readonly length: string;
  readonly quote: With<'text'>;
  /** Puts a label, `invalidKey` or `length` in front of a message. */
  readonly about: With<'subject'> & With<'message'>;
  readonly example: With<'message'> & With<'example'>;
  readonly suggestion: With<'message'> & With<'value'>;
}
