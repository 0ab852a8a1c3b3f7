import { Compile } from 'typebox/compile';
import { Format } from 'typebox/format';
import { DOCUMENTS } from '../workloads/documents.js';
import type { Call, Library } from './library.js';

function is(document: object): Call<boolean> {
  const validator = Compile(document);
  return (input) => validator.Check(input);
}

export const typebox: Library<object> = {
  schemas: DOCUMENTS,
  is,
  issues(document) {
    const validator = Compile(document);
    return (input) => validator.Errors(input);
  },
  imported(document) {
    Format.Clear();
    return is(document);
  },
};
