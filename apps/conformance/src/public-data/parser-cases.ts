import { isDeepStrictEqual } from 'node:util';
import type { Source } from '@kit/source';
import { Tally } from './tally.js';

/** What Kit did with a file: read values, or refused it with this message. */
type Outcome = { readonly values: readonly unknown[] } | { readonly refusal: string };

/** One file of a parser's suite. */
export interface ParserCase {
  readonly name: string;
  readonly source: Source;
  readonly valid: boolean;
  /** The value of each document, if the suite gives them. */
  readonly expected?: readonly unknown[] | undefined;
}

/** A way in which Kit means to differ from a standard. */
export interface Departure {
  readonly reason: string;
  readonly cases: readonly string[];
  /** What Kit must do with those cases instead. */
  readonly holds: (outcome: Outcome, expected: readonly unknown[] | undefined) => boolean;
}

export function refusedWith(message: RegExp): Departure['holds'] {
  return (outcome) => 'refusal' in outcome && message.test(outcome.refusal);
}

export function isRead(outcome: Outcome): boolean {
  return 'values' in outcome;
}

/** A path whose value has no place of its own: its range is that of the value around it, or runs backwards. */
function unplaced(source: Source): string | undefined {
  for (const document of source.documents) {
    const open: [unknown, string[]][] = [[document.value, []]];
    for (const [value, path] of open) {
      if (typeof value !== 'object' || !value) continue;
      const outer = document.locate({ path });
      for (const [key, item] of Object.entries(value)) {
        const range = document.locate({ path: [...path, key] });
        if (typeof item === 'object' && item) open.push([item, [...path, key]]);
        else if (range.start.offset > range.end.offset || (isDeepStrictEqual(range, outer) && item !== null))
          return [...path, key].join('.');
      }
    }
  }
  return undefined;
}

function mistake({ source, valid, expected }: ParserCase, outcome: Outcome): string | undefined {
  if ('refusal' in outcome) return valid ? outcome.refusal : undefined;
  if (!valid) return 'expected an error';
  if (expected && !isDeepStrictEqual(outcome.values, expected)) return `read as ${JSON.stringify(outcome.values)}`;
  const path = unplaced(source);
  return path === undefined ? undefined : `${path} was not located`;
}

/** Gives a tally of the cases that follow the standard, and one for each departure, which fails if it is not needed. */
export function judgeCases(title: string, cases: readonly ParserCase[], departures: readonly Departure[]): Tally[] {
  const standard = new Tally(title);
  const departed = new Map(departures.map((each) => [each, new Tally(`${title}, on purpose: ${each.reason}`)]));
  for (const each of cases) {
    const { documents, errors } = each.source;
    const outcome = errors[0] ? { refusal: errors[0].message } : { values: documents.map(({ value }) => value) };
    const departure = departures.find(({ cases: names }) => names.includes(each.name));
    const tally = departure ? departed.get(departure)! : standard;
    const wrong = mistake(each, outcome);
    if (!departure && wrong !== undefined) tally.fail(each.name, wrong);
    else if (departure && wrong === undefined) tally.fail(each.name, 'follows the standard');
    else if (departure && !departure.holds(outcome, each.expected)) tally.fail(each.name, wrong);
    else tally.total++;
  }
  return [standard, ...departed.values()];
}
