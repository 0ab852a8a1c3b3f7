/** The packages that the extension carries, with their types, for playgrounds outside a project that has them. */
export const CARRIED_PACKAGES: readonly string[] = [
  '@kit/core',
  '@kit/fluent',
  '@kit/sugar',
  '@kit/rules',
  '@kit/class',
  '@kit/variant',
  '@kit/checks',
  '@kit/json-schema',
];

/** What else may be imported from them. */
export const SUBPATHS: readonly string[] = ['@kit/core/internal', '@kit/json-schema/register'];
