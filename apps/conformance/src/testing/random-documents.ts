import { Random } from '@kit/testing';

type Document = Record<string, unknown>;

/** Keywords that give one value to several subschemas. `part` makes a subschema that recurs. */
const COMBINATORS: Record<string, (part: () => Document) => Document> = {
  allOf: (part) => ({ allOf: [part(), part()] }),
  anyOf: (part) => ({ anyOf: [{ allOf: [part(), false] }, part()] }),
  bothFit: (part) => ({ anyOf: [part(), part()] }),
  oneOf: (part) => ({ oneOf: [part(), { allOf: [part(), { not: {} }] }] }),
  not: (part) => ({ not: { not: part() }, allOf: [part()] }),
  if: (part) => ({ if: part(), then: part(), else: part() }),
  dependentSchemas: (part) => ({ dependentSchemas: { next: part(), text: part() }, allOf: [part()] }),
  dependencies: (part) => ({ dependencies: { next: part() }, allOf: [part()] }),
  unevaluated: (part) => ({ anyOf: [part(), part()], unevaluatedProperties: false, unevaluatedItems: false }),
  unevaluatedIf: (part) => ({ if: part(), else: part(), unevaluatedProperties: true, unevaluatedItems: true }),
};

const COUNTED = { properties: { counted: { type: 'null' } } };
const FIELDS = { text: { type: 'string' }, size: { type: 'integer' }, probe: COUNTED, counted: { type: 'null' } };

/** Keywords that hand the next level of an object or an array to `self`. */
const HOLDERS: Record<string, (self: Document) => Document> = {
  properties: (self) => ({ properties: { next: self, ...FIELDS }, prefixItems: [self, COUNTED] }),
  patterns: (self) => ({
    properties: { next: self, ...FIELDS },
    patternProperties: { '^n': self, '^ne': self },
    items: self,
  }),
  additional: (self) => ({ properties: FIELDS, additionalProperties: self, items: self, uniqueItems: true }),
  contains: (self) => ({ properties: { next: self, ...FIELDS }, contains: self, maxContains: 2, items: self }),
  unevaluated: (self) => ({
    properties: FIELDS,
    unevaluatedProperties: self,
    contains: self,
    unevaluatedItems: self,
  }),
  constants: (self) => ({
    properties: { next: self, ...FIELDS },
    items: self,
    propertyNames: { maxLength: 9 },
    not: { enum: [{ next: { next: 1 } }, [[1], 1]] },
  }),
};

/** A random recursive JSON Schema, and inputs for it that count how often they are read. */
export class RandomDocument {
  /** The keywords that it was made of. */
  readonly names: string[] = [];
  readonly document: Document;
  reads = 0;
  private readonly random: Random;
  private readonly inArrays: boolean;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.inArrays = this.random.below(3) === 0;
    const $defs = { a: this.schema(2), b: this.schema(1) };
    this.document = { $dynamicAnchor: 'self', $ref: '#/$defs/a', $defs };
  }

  private schema(depth: number): Document {
    const { random } = this;
    const name = random.pick(Object.keys(depth ? COMBINATORS : HOLDERS));
    this.names.push(name);
    if (depth) return COMBINATORS[name]!(() => this.schema(random.below(depth)));
    const closing = random.oneIn(4) ? { unevaluatedProperties: false, unevaluatedItems: false } : {};
    const self = {
      ...random.pick<Document>([{ $ref: '#' }, { $ref: '#/$defs/b' }, { $dynamicRef: '#self' }]),
      ...closing,
    };
    return { type: ['object', 'array', 'string'], ...HOLDERS[name]!(self) };
  }

  private watched<T extends object>(value: T): T {
    const get = (target: T, key: string | symbol): unknown => {
      if (++this.reads > 2e6) throw new RangeError('It runs on');
      return Reflect.get(target, key);
    };
    return new Proxy(value, { get });
  }

  /** `leaf` inside `depth` levels, each with these fields. The probe in each is still watched if the level is copied. */
  input(depth: number, leaf: unknown, fields: object): unknown {
    let next = leaf;
    for (let level = 0; level < depth; level++) {
      const probe = this.watched({ counted: null });
      next = this.watched(this.inArrays ? [next, probe] : { next, probe, ...fields });
    }
    return next;
  }
}
