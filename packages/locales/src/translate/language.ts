import type { DateUnit } from '@kit/core';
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

  private formatter<T>(key: string, make: () => T): T {
    if (!this.formatters.has(key)) this.formatters.set(key, make());
    return this.formatters.get(key) as T;
  }

  /** A number with all its digits. Four digits are not grouped, since they may be a year. */
  number(value: number | bigint, unit?: string, unitDisplay: 'long' | 'short' = 'long'): string {
    if (!unit && String(value).includes('e')) return String(value);
    const digits = typeof value === 'number' && { maximumSignificantDigits: 21 };
    const format = this.formatter(
      unit ?? typeof value,
      () =>
        new Intl.NumberFormat(this.tag, {
          useGrouping: 'min2',
          ...digits,
          ...(unit && { style: 'unit', unit, unitDisplay }),
        }),
    );
    return unmarked(format.format(value));
  }

  count(value: number, forms: Plural): string {
    const category = this.formatter('plural', () => new Intl.PluralRules(this.tag)).select(value);
    return fill(forms[category] ?? forms.other, { n: this.number(value) });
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
    const format = this.formatter(
      `date ${precision}`,
      () => new Intl.DateTimeFormat(this.tag, { ...PRECISIONS[precision], timeZone: 'UTC' }),
    );
    return unmarked(format.format(date));
  }

  /** `a, b or c`. */
  alternatives(texts: readonly string[]): string {
    return unmarked(this.formatter('list', () => new Intl.ListFormat(this.tag, { type: 'disjunction' })).format(texts));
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
