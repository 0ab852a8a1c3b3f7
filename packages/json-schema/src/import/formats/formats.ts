import * as core from '@kit/core/internal';
import { isAsciiHostname, isIdnHostname } from './idna.js';

/** RFC 3339, which unlike ISO 8601 leaves out no unit between two others. */
const DURATION =
  /^P(?:\d+W|(?=[\dT])(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;
const LOCAL_PART = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;
const VARIABLE = /^[\w%]+(?:\.[\w%]+)*(?:\*|:[1-9]\d{0,3})?$/;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
/** The characters beyond ASCII that an IRI may hold. */
const WIDE = /[\u00a0-\ud7ff\ue000-\ufdcf\ufdf0-\uffef\u{10000}-\u{10fffd}]/gu;

/** RFC 5321, which allows a quoted name and an IP address for a domain. */
function isMailbox(text: string, isDomain: (domain: string) => boolean): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || at > 64 || !LOCAL_PART.test(text.slice(0, at).replace(/[^\0-\x7f]/g, 'a'))) return false;
  const [, ipv6, address] = /^\[(IPv6:)?([^\]]*)\]$/i.exec(text.slice(at + 1)) ?? [];
  return address === undefined ? isDomain(text.slice(at + 1)) : (ipv6 ? core.isIpv6 : core.isIpv4)(address);
}

function isEmail(text: string): boolean {
  return !/[^\0-\x7f]/.test(text) && isMailbox(text, isAsciiHostname);
}

function isIdnEmail(text: string): boolean {
  return isMailbox(text, (domain) => isIdnHostname(domain.normalize().toLowerCase()));
}

function isUriReference(text: string): boolean {
  // The first segment of a relative path has no colon.
  return core.isUri(/^[^/?#:]*:/.test(text) ? text : `a:${text}`);
}

/** An IRI as the URI that it maps to. The bytes do not matter, only that they are escaped. */
function asUri(text: string): string {
  return text.replace(WIDE, '%20');
}

function isIri(text: string): boolean {
  return core.isUri(asUri(text));
}

function isIriReference(text: string): boolean {
  return isUriReference(asUri(text));
}

function isDuration(text: string): boolean {
  return DURATION.test(text);
}

function isTemplate(text: string): boolean {
  let valid = !BAD_ESCAPE.test(text);
  const literal = text.replace(/\{[+#./;?&=,!@|]?([^{}]*)\}/g, (_, list: string) => {
    valid &&= list.split(',').every((name) => name.length < 1000 && VARIABLE.test(name));
    return '';
  });
  return valid && !/[\p{Cc} "<>\\^`{|}]/u.test(literal);
}

function isPointer(text: string): boolean {
  return (text === '' || text.startsWith('/')) && !/~(?![01])/.test(text);
}

function isRelativePointer(text: string): boolean {
  const rest = text.replace(/^(?:0|[1-9]\d*)/, '');
  return rest !== text && (rest === '#' || isPointer(rest));
}

function isRegex(text: string): boolean {
  try {
    return Boolean(new RegExp(text, 'u'));
  } catch {
    return false;
  }
}

/** The formats that mean the same as Kit's. */
const SHARED: Readonly<Record<string, () => core.Step>> = {
  'date-time': core.isoDateTime,
  date: core.isoDate,
  time: () => core.isoTime({ offset: 'required' }),
  ipv4: core.ipv4,
  ipv6: core.ipv6,
  uri: core.uri,
  uuid: core.uuid,
};

const OWN: Readonly<Record<string, readonly [expected: string, test: (text: string) => boolean]>> = {
  duration: ['a duration such as P1DT12H', isDuration],
  email: ['an email address', isEmail],
  'idn-email': ['an email address', isIdnEmail],
  hostname: ['a host name', isAsciiHostname],
  'idn-hostname': ['a host name', isIdnHostname],
  'uri-reference': ['a URI or a relative reference', isUriReference],
  iri: ['an IRI', isIri],
  'iri-reference': ['an IRI or a relative reference', isIriReference],
  'uri-template': ['a URI template', isTemplate],
  'json-pointer': ['a JSON Pointer', isPointer],
  'relative-json-pointer': ['a relative JSON Pointer', isRelativePointer],
  regex: ['a regular expression', isRegex],
};

/** The check for a format of the standard. Any other name only describes. */
export function formatCheck(name: string): core.Step | undefined {
  if (Object.hasOwn(SHARED, name)) return SHARED[name]!();
  return Object.hasOwn(OWN, name)
    ? core.withRecipe(core.format<string>(name, ...OWN[name]!), { formatCheck }, name)
    : undefined;
}
