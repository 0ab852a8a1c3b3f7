import { Validator, type ValidatorOptions } from 'ata-validator';
import { DOCUMENTS } from '../workloads/documents.js';
import type { Call, Library } from './library.js';

function is(document: object, options?: ValidatorOptions): Call<boolean> {
  const validator = new Validator(document, { useDefaults: false, ...options });
  return (input) => validator.isValidObject(input);
}

export const ata: Library<object> = {
  schemas: DOCUMENTS,
  is,
  parse(document) {
    const validator = new Validator(document);
    return (input) => validator.parse(input);
  },
  issues(document) {
    const validator = new Validator(document, { useDefaults: false, richErrors: false });
    return (input) => validator.validate(input).errors;
  },
  imported: (document) => is(document, { assertFormat: false }),
};
