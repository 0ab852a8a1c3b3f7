import type { Messages } from '@kit/core';
import type { Language } from '../languages.js';

/** Each is named in full, so that the bundler finds it. */
const LOCALES: Record<Language, () => Promise<{ default: Messages }>> = {
  ar: () => import('@kit/locales/ar'),
  de: () => import('@kit/locales/de'),
  en: () => import('@kit/locales/en'),
  es: () => import('@kit/locales/es'),
  fr: () => import('@kit/locales/fr'),
  hi: () => import('@kit/locales/hi'),
  it: () => import('@kit/locales/it'),
  ja: () => import('@kit/locales/ja'),
  ko: () => import('@kit/locales/ko'),
  pt: () => import('@kit/locales/pt'),
  ru: () => import('@kit/locales/ru'),
  tr: () => import('@kit/locales/tr'),
  zh: () => import('@kit/locales/zh'),
};

export async function messagesIn(language: Language): Promise<Messages> {
  return (await LOCALES[language]()).default;
}
