// The checks of @kit/checks fit every flavour.
import {
  atLeastOneOf,
  countryCode,
  currencyCode,
  iban,
} from '@kit/checks';
import * as k from '@kit/fluent';
import { string } from '@kit/rules';
import { isString } from '@kit/sugar';

export const Payee = k
  .object({
    iban: k.string().check(iban()),
    currency: isString().and(currencyCode()),
    country: string([countryCode()]),
    email: k.string().email().optional(),
    website: k.string().url().optional(),
  })
  .check(atLeastOneOf(['email', 'website']));
