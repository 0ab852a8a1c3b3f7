/** The languages of @kit/locales. */
export const LANGUAGES = ['ar', 'de', 'en', 'es', 'fr', 'hi', 'it', 'ja', 'ko', 'pt', 'ru', 'tr', 'zh'] as const;

export type Language = (typeof LANGUAGES)[number];

/** The language with this code. A stored one may be from another version. */
export function languageOf(code: unknown): Language | undefined {
  return LANGUAGES.find((language) => language === code);
}
