import type { DateUnit } from '@kit/core';
import { plainCategory, plainDate, plainNumber } from './plain.js';
import type { Plural, Words } from './words.js';

const LONGEST_VALUE = 80;

const FILE_UNITS = [
  ['gigabyte', 1e9],
  ['megabyte', 1e6],
  ['kilobyte', 1e3],
] as const;

/** How much of a date is shown. */
const PRECISIONS = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
  day: { dateStyle: 'long' },
  hour: { year: 'numeric', month: 'long', day: 'numeric', hour: 'numeric', timeZoneName: 'short' },
  minute: {
    year: 'numeric',
    month: 'long',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    timeZoneName: 'short',
    hourCycle: 'h23',
  },
  second: { dateStyle: 'long', timeStyle: 'long', hourCycle: 'h23' },
} as const;

/** Puts values in place of `{name}`, in one pass, so that braces in a value stay as they are. */
export function fill(template: string, values: Readonly<Record<string, string>>): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => values[name]!);
}

/** `Intl` adds marks of direction to Arabic, which `formatIssues` would show as escapes. */
function unmarked(text: string): string {
  return text.replace(/\p{Bidi_C}/gu, '');
}

function cut(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function asJson(value: unknown): string {
  try {
    return cut(JSON.stringify(value));
  } catch {
    return '…';
  }
}

/** A language's words, and its ways to write numbers, dates and lists. */
export class Language {
  /** Making a formatter costs as much as using it fifty times, so each is made at first use and kept. */
  private readonly formatters = new Map<string, unknown>();

  constructor(
    private readonly tag: string,
    readonly words: Words,
  ) {}

  /** What a formatter gives, or nothing if the runtime lacks it, or refuses its options or the value. */
  private using<T, R>(key: string, make: () => T, use: (formatter: T) => R): R | undefined {
    try {
      if (!this.formatters.has(key)) this.formatters.set(key, make());
      return use(this.formatters.get(key) as T);
    } catch {
      return undefined;
    }
  }

  /** A number with all its digits. Four digits are not grouped, since they may be a year. */
  number(value: number | bigint, unit?: string, unitDisplay: 'long' | 'short' = 'long'): string {
    if (!unit && String(value).includes('e')) return String(value);
    const digits = typeof value === 'number' && { maximumSignificantDigits: 21 };
    const options = {
      useGrouping: 'min2',
      ...digits,
      ...(unit && { style: 'unit' as const, unit, unitDisplay }),
    } as const;
    const text = this.using(
      unit ?? typeof value,
      () => new Intl.NumberFormat(this.tag, options),
      (each) => each.format(value),
    );
    return unmarked(text ?? plainNumber(value, unit));
  }

  count(value: number, forms: Plural): string {
    const category = this.using(
      'plural',
      () => new Intl.PluralRules(this.tag),
      (each) => each.select(value),
    );
    return fill(forms[category ?? plainCategory(value, forms)] ?? forms.other, { n: this.number(value) });
  }

  /** A limit on bytes, rounded towards the sizes that pass. */
  fileSize(bytes: number, lower: boolean): string {
    const [unit, size] = FILE_UNITS.find(([, least]) => bytes >= least) ?? [];
    if (!size) return this.number(bytes, 'byte');
    return this.number(Math[lower ? 'ceil' : 'floor'](bytes / (size / 100)) / 100, unit, 'short');
  }

  /** A date in UTC, as Kit compares it. Without a unit, it has its time unless that is midnight. */
  date(date: Date, unit?: DateUnit): string {
    const precision = unit ?? (+date % 86_400_000 ? 'second' : 'day');
    const options = { ...PRECISIONS[precision], timeZone: 'UTC' };
    const text = this.using(
      `date ${precision}`,
      () => new Intl.DateTimeFormat(this.tag, options),
      (each) => each.format(date),
    );
    return unmarked(text ?? plainDate(date, precision));
  }

  /** `a, b or c`. */
  alternatives(texts: readonly string[]): string {
    const text = this.using(
      'list',
      () => new Intl.ListFormat(this.tag, { type: 'disjunction' }),
      (each) => each.format(texts),
    );
    return unmarked(text ?? texts.join(' / '));
  }

  /** `“a” or “b”`, for the names of fields. */
  anyKey(keys: readonly unknown[]): string {
    return this.alternatives(keys.map((key) => this.value(key)));
  }

  /** A value of the schema's own, as it must be entered. */
  value(value: unknown): string {
    if (typeof value === 'string') return fill(this.words.quote, { text: cut(value) });
    if (value instanceof Date && !Number.isNaN(+value)) return this.date(value);
    if (value == null) return this.words.nouns.nothing;
    return Object(value) === value ? asJson(value) : (value as number | bigint | boolean | symbol).toString();
  }
}
