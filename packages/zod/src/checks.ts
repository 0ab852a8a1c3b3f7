import type { CheckDescription, Description } from '@kit/core';
import * as z from 'zod';
import { describing } from './delegate.js';

type Check = z.core.$ZodCheck;

/** zod's names for Kit's formats. */
const FORMATS: Readonly<Record<string, string>> = {
  email: 'email',
  url: 'url',
  httpUrl: 'url',
  uri: 'url',
  uuid: 'uuid',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  hostname: 'hostname',
  isoDate: 'date',
  isoDateTime: 'datetime',
  isoDuration: 'duration',
};

function bound(kind: Description['kind'], { name, params }: CheckDescription): Check | undefined {
  const lower = name === 'min';
  const limit = params[name] as number;
  if (params.type === 'number' || params.type === 'bigint') {
    if (limit === Infinity || limit === -Infinity) return undefined;
    return (lower ? (params.exclusive ? z.gt : z.gte) : params.exclusive ? z.lt : z.lte)(limit);
  }
  if (kind === 'string' || kind === 'array' || kind === 'tuple') return (lower ? z.minLength : z.maxLength)(limit);
  return kind === 'set' || kind === 'map' || kind === 'file' ? (lower ? z.minSize : z.maxSize)(limit) : undefined;
}

function format({ params, pattern }: CheckDescription): Check | undefined {
  // With these options, Kit takes text that the standard's format of that name refuses.
  const wider = 'international' in params || 'scheme' in params || (params.offset ?? 'required') !== 'required';
  const name = wider ? undefined : FORMATS[params.format as string];
  if (name) return new z.core.$ZodCheckStringFormat({ check: 'string_format', format: name });
  // zod's tools write a pattern without its flags.
  return pattern && !/[ims]/.test(pattern.flags) ? z.regex(pattern) : undefined;
}

function checkOf(kind: Description['kind'], check: CheckDescription): Check | undefined {
  const { name, params } = check;
  switch (name) {
    case 'min':
    case 'max':
      return bound(kind, check);
    case 'format':
    case 'pattern':
      return format(check);
    case 'multipleOf':
      return z.multipleOf(params.step as number);
    case 'includes':
    case 'startsWith':
    case 'endsWith':
      return z[name](params.text as string);
    case 'mime':
      return z.mime([...(params.types as string[])]);
    default:
      return undefined;
  }
}

/** Those checks of a part that zod has words for. */
export function checksOf({ kind, checks }: Description): Check[] {
  const whole =
    kind === 'integer' ? [new z.core.$ZodCheckNumberFormat({ check: 'number_format', format: 'safeint' })] : [];
  return [...whole, ...checks.flatMap((check) => checkOf(kind, check) ?? [])].map(describing);
}
