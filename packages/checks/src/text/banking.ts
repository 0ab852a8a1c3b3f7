import { format, patternFormat, type Check, type MessageOption } from '@kit/core/internal';
import { asCheck } from '../as-check.js';
import { COUNTRIES } from './codes.js';

/** Each country of SWIFT's IBAN registry, with the length of its IBANs. */
const LENGTHS = `AD24 AE23 AL28 AT20 AZ28 BA20 BE16 BG22 BH22 BI27 BR29 BY28 CH21 CR22 CY28 CZ24 DE22 DJ27 DK18 DO28 EE20 EG29
ES24 FI18 FK18 FO18 FR27 GB22 GE22 GI23 GL18 GR27 GT28 HN28 HR21 HU28 IE22 IL23 IQ23 IS26 IT27 JO30 KW30 KZ20
LB28 LC32 LI21 LT20 LU20 LV21 LY25 MC27 MD24 ME22 MK19 MN20 MR27 MT31 MU30 NI28 NL18 NO15 OM23 PK24 PL28 PS29
PT25 QA29 RO24 RS22 RU33 SA24 SC31 SD18 SE24 SI19 SK24 SM27 SO23 ST25 SV28 TL23 TN24 TR26 UA29 VA22 VG24 XK20
YE30`;

/** The remainder by ISO 7064's MOD 97-10, in which the first four characters count last, and A to Z are 10 to 35. */
function remainderOf(text: string): number {
  let remainder = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt((at + 4) % text.length);
    remainder = (unit < 65 ? remainder * 10 + unit - 48 : remainder * 100 + unit - 55) % 97;
  }
  return remainder;
}

function isIban(given: string): boolean {
  const printed = given[4] === ' ' && /^(?:[A-Z\d]{4} ){3,8}[A-Z\d]{1,4}$/.test(given);
  const text = printed ? given.replaceAll(' ', '') : given;
  return (
    /^[A-Z]{2}(?!0[01]|99)\d\d[A-Z\d]{11,30}$/.test(text) &&
    LENGTHS.includes(text.slice(0, 2) + String(text.length)) &&
    remainderOf(text) === 1
  );
}

/** An IBAN in capitals, with its country's length and the right check digits. It may be in groups of four. */
export function iban(message?: MessageOption): Check<string> {
  return asCheck(format<'iban'>('iban', 'an IBAN', isIban, message), { iban }, message);
}

/** A BIC, or SWIFT code, by ISO 9362: 8 or 11 capitals and digits, of which the fifth and sixth are a country. */
export function bic(message?: MessageOption): Check<string> {
  // Kosovo has banks, but no assigned code.
  const pattern = new RegExp(`^[A-Z\\d]{4}(?:${COUNTRIES.replace(/\s/g, '|')}|XK)[A-Z\\d]{2}(?:[A-Z\\d]{3})?$`);
  return asCheck(
    patternFormat<'bic'>('bic', 'a BIC', pattern, message, (text) => pattern.test(text)),
    { bic },
    message,
  );
}
