const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(?:#([^]*))?/i;

/** A path without `.` and `..`. One that has no root keeps each `..` that leads out of it. */
function withoutDots(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  segments.forEach((segment, index) => {
    if (segment === '..') {
      if (kept.length === 0 || kept.at(-1) === '..') kept.push(segment);
      else if (kept.length > 1 || kept[0] !== '') kept.pop();
    } else if (segment !== '.') kept.push(segment);
    if (index === segments.length - 1 && (segment === '.' || segment === '..')) kept.push('');
  });
  return kept.join('/');
}

/**
 * Resolves a reference by RFC 3986, into an address and a fragment. Unlike `URL`, it takes a URN for a base, and
 * without a base it leaves a relative reference relative.
 */
export function resolveUri(base: string, reference: string): [address: string, fragment: string] {
  const [, scheme, authority, path = '', query, fragment = ''] = PARTS.exec(reference)!;
  const [, baseScheme = '', baseAuthority = '', basePath = '', baseQuery = ''] = PARTS.exec(base)!;
  if (scheme ?? authority)
    return [(scheme?.toLowerCase() ?? baseScheme) + (authority ?? '') + withoutDots(path) + (query ?? ''), fragment];
  if (!path) return [baseScheme + baseAuthority + basePath + (query ?? baseQuery), fragment];
  const folder = basePath.slice(0, basePath.lastIndexOf('/') + 1) || (baseAuthority && '/');
  return [
    baseScheme + baseAuthority + withoutDots(path.startsWith('/') ? path : folder + path) + (query ?? ''),
    fragment,
  ];
}

/** A fragment as it reads. A stray `%` stands for itself. */
export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
