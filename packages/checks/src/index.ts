export { atLeastOneOf, atMostOneOf, exactlyOneOf, requires, sameAs, type KeyIn } from './objects/relations.js';
export { bic, iban } from './text/banking.js';
export { characterClasses, type CharacterClassesOptions } from './text/character-classes.js';
export { countryCode, currencyCode } from './text/codes.js';
export { emoji } from './text/emoji.js';
export { base64url, hash, type HashAlgorithm } from './text/encodings.js';
export { byteLength, graphemes, type LengthOptions } from './text/lengths.js';
export { domain, semver, slug } from './text/names.js';
export { timeZone } from './text/time-zone.js';
