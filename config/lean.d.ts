/** The files that have an emitter's side. */
export const SOURCES: RegExp;

/** A module's text in the lean build. */
export function leanSource(text: string): string;
