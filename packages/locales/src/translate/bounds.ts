import type { DateUnit, Params } from '@kit/core';
import { fill, type Language } from './language.js';
import type { Words } from './words.js';

const COUNTS = new Map<unknown, keyof Words['counts']>([
  ['string', 'characters'],
  ['array', 'items'],
  ['collection', 'items'],
  ['object', 'keys'],
  ['matches', 'matches'],
  ['graphemes', 'characters'],
  ...(['bytes', 'lower', 'upper', 'digit', 'symbol'] as const).map((name) => [name, name] as const),
]);

const CLOCK_UNITS: readonly unknown[] = ['second', 'minute', 'hour'];

function dateUnit(unit: unknown): DateUnit | undefined {
  return [...CLOCK_UNITS, 'day', 'month', 'year'].includes(unit) ? (unit as DateUnit) : undefined;
}

/** A number of units of time, if the params have one. */
export function spanOf({ distance, unit }: Params, language: Language): string | undefined {
  return typeof distance === 'number' ? language.number(distance, dateUnit(unit) ?? 'day') : undefined;
}

function dateBound(limit: string, lower: boolean, params: Params, language: Language): string | undefined {
  const { words } = language;
  const now = limit === 'now';
  const moment = now ? new Date() : new Date(limit);
  if (Number.isNaN(+moment)) return undefined;
  const span = spanOf(params, language);
  if (span) {
    // A day that is entered counts as its midnight, so from below the time of day decides.
    const date = language.date(moment, now && !lower && !CLOCK_UNITS.includes(params.unit) ? 'day' : undefined);
    return fill(lower ? words.afterBy : words.beforeBy, { span, date });
  }
  const unit = dateUnit(params.unit);
  if (now && !unit) return lower ? words.future : words.past;
  const [strict, loose] = lower ? [words.after, words.notBefore] : [words.before, words.notAfter];
  return fill(params.exclusive ? strict : loose, { date: language.date(moment, unit) });
}

/** The text for `too_small` if the bound is the lower one, and else for `too_big`. */
export function bound(lower: boolean, params: Params, language: Language): string | undefined {
  const { words } = language;
  const { type } = params;
  const limit = lower ? params.min : params.max;
  if (type === 'date' && typeof limit === 'string') return dateBound(limit, lower, params, language);
  if (typeof limit !== 'number' && typeof limit !== 'bigint') return undefined;
  if (type === 'number' || type === 'bigint') {
    const [strict, loose] = lower ? [words.above, words.min] : [words.below, words.max];
    return fill(params.exclusive ? strict : loose, { limit: language.number(limit) });
  }
  if (type === 'file')
    return fill(lower ? words.minFile : words.maxFile, { size: language.fileSize(Number(limit), lower) });
  if (type === 'string' && lower && limit === 1 && !params.exact) return words.nonEmpty;
  const things = COUNTS.get(type);
  return (
    things &&
    fill(params.exact ? words.exactCount : lower ? words.minCount : words.maxCount, {
      count: language.count(Number(limit), words.counts[things]),
    })
  );
}

export function notMultipleOf({ step }: Params, language: Language): string | undefined {
  if (typeof step !== 'number' && typeof step !== 'bigint') return undefined;
  return fill(language.words.multipleOf, { step: language.number(step) });
}
