// The schema of a package.json, in five flavours at once.
import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import { list, maxLength, minLength, optional, pattern, record, string } from '@kit/rules';
import { each, isBool, isNotEmpty, isString, isUrl, shape } from '@kit/sugar';
import { union, variant } from '@kit/variant';

const name = string([maxLength(214), pattern(/^(?:@[\w.~-]+\/)?[\w.~-]+$/, 'Expected a package name')]);
const version = k.string().regex(/^\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?$/, 'Expected a version such as 1.2.3');
const dependencies = record(name, string(), [optional()]);

class Contact extends MapSchema {
  name = Field.string({ min: 1 });
  email = Field.string({ format: 'email', optional: true });
  url = Field.string({ format: 'url', optional: true });
}

const person = isString().and(isNotEmpty()).or(new Contact());

const repository = union([
  variant({ name: 'shorthand', guard: isString(), schema: string([minLength(1)]) }),
  shape({ type: isString().optional(), url: isString(), directory: isString().optional() }),
]);

type Exports = string | null | Exports[] | { [condition: string]: Exports };

const exported: k.Schema<Exports> = k.lazy(() =>
  k.union([k.string().startsWith('./'), k.null(), k.array(exported), k.record(k.string(), exported)]),
);

export const Manifest = k.object({
  name,
  version,
  description: k.string().optional(),
  keywords: list(string(), [optional()]),
  license: k.string().optional(),
  homepage: isUrl().optional(),
  author: person.optional(),
  contributors: each(person).optional(),
  repository: k.union([repository]).optional(),
  type: k.enum(['module', 'commonjs']).default('commonjs'),
  main: k.string().optional(),
  exports: k.union([exported]).optional(),
  bin: k.union([k.string(), k.record(k.string(), k.string())]).optional(),
  sideEffects: isBool().or(each(isString())).optional(),
  engines: k.record(k.string(), k.string()).optional(),
  dependencies,
  devDependencies: dependencies,
  peerDependencies: dependencies,
  optionalDependencies: dependencies,
});
