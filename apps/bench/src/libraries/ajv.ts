import { Ajv, type Options, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import { DOCUMENTS } from '../workloads/documents.js';
import type { Library } from './library.js';

function compile(document: object, options?: Options): ValidateFunction {
  const instance = new Ajv({ strict: false, validateSchema: false, discriminator: true, logger: false, ...options });
  addFormats(instance);
  return instance.compile(document);
}

/** It strips by changing its input, so it has no part in the comparison of `parse`. */
export const ajv: Library<object> = {
  schemas: DOCUMENTS,
  is(document) {
    const validate = compile(document);
    return (input) => validate(input);
  },
  issues(document) {
    const validate = compile(document, { allErrors: true });
    return (input) => (validate(input) ? [] : validate.errors!);
  },
  imported(document) {
    const validate = compile(document, { validateFormats: false, discriminator: false, unicodeRegExp: false });
    return (input) => validate(input);
  },
};
