import { format, isDomain, patternFormat, type Check, type MessageOption } from '@kit/core/internal';
import { asCheck } from '../as-check.js';

/** A host name of two labels or more, such as `example.com`, whose last could be a top-level domain. */
export function domain(message?: MessageOption): Check<string> {
  return asCheck(format<'domain'>('domain', 'a domain name', isDomain, message), { domain }, message);
}

// A pattern that repeats a group would exhaust the stack on a long text, so each has a test beside it.

const SLUG = /^[a-z\d]+(?:-[a-z\d]+)*$/;

function isSlug(text: string): boolean {
  return text.length < 1000 ? SLUG.test(text) : /^[a-z\d-]+$/.test(text) && !/^-|--|-$/.test(text);
}

/** Words of the letters a to z and digits, joined by single hyphens. */
export function slug(message?: MessageOption): Check<string> {
  const step = patternFormat<'slug'>('slug', 'a slug such as my-first-post', SLUG, message, isSlug);
  return asCheck(step, { slug }, message);
}

const VERSION = /^(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-([\dA-Za-z.-]+))?(?:\+([\dA-Za-z.-]+))?$/;

function isSemver(text: string): boolean {
  const parts = VERSION.exec(text);
  if (!parts) return false;
  const [, preRelease, build] = parts;
  // No identifier is empty, and a number in a pre-release has no leading zero.
  return !(preRelease && /(?:^|\.)(?:0\d+)?(?:\.|$)/.test(preRelease)) && !(build && /^\.|\.\.|\.$/.test(build));
}

/** A version by Semantic Versioning 2.0.0, such as `1.2.3-rc.1`, with no `v` in front. */
export function semver(message?: MessageOption): Check<string> {
  const number = '(?:0|[1-9]\\d*)';
  const dotted = (part: string): string => `${part}(?:\\.${part})*`;
  const preRelease = dotted('(?:0|[1-9]\\d*|\\d*[A-Za-z-][\\dA-Za-z-]*)');
  const pattern = new RegExp(`^(?:${number}\\.){2}${number}(?:-${preRelease})?(?:\\+${dotted('[\\dA-Za-z-]+')})?$`);
  const step = patternFormat<'semver'>('semver', 'a version such as 1.2.3', pattern, message, isSemver);
  return asCheck(step, { semver }, message);
}
