import { toDraft07 } from './draft-07.js';
import type { JsonSchema, Target } from './json.js';
import { toOpenApi } from './openapi.js';
import { Place } from './place.js';
import { withNullApart, withoutAllOf, withoutEvenTuple, withTypedBranches } from './portable.js';
import { mapSubschemas } from './subschemas.js';
import { withTrimmedLength } from './tidied.js';
import { DEFS, type Writer } from './writer.js';

/** A target that is rewritten one level at a time. */
export type Draft = Exclude<Target, 'structured-output'>;

interface Dialect {
  readonly $schema?: string;
  readonly definitions: string;
  readonly rewrite: (schema: JsonSchema, place: Place) => JsonSchema;
}

interface Discriminator {
  readonly mapping?: Record<string, string>;
  readonly imported?: true;
}

export const DRAFTS: Readonly<Record<Draft, Dialect>> = {
  'draft-2020-12': {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    definitions: '$defs',
    rewrite: withNullApart,
  },
  'draft-07': {
    $schema: 'http://json-schema.org/draft-07/schema#',
    definitions: 'definitions',
    rewrite: (schema, place) => {
      const apart = withNullApart(schema);
      const [array, ...others] = apart === schema ? [] : (apart.anyOf as JsonSchema[]);
      return toDraft07(array ? { ...apart, anyOf: [toDraft07(array, place), ...others] } : schema, place);
    },
  },
  'openapi-3.0': { definitions: 'definitions', rewrite: toOpenApi },
  'openapi-3.1': { definitions: '$defs', rewrite: withNullApart },
};

/** Turns the parts of a document into the target's terms. Each definition is turned where it is first used. */
export class Assembler {
  readonly definitions = new Map<string, JsonSchema | undefined>();
  readonly place: Place;
  /** The references to named schemas by their text, for those that each use builds anew, as with a class. */
  readonly twins = new Map<string, string>();
  private readonly lossy = new Set<string>();

  constructor(
    private readonly writer: Writer,
    private readonly target: Draft,
    private readonly refPrefix: string,
    /** The definition that is the document itself. */
    private readonly root?: JsonSchema,
  ) {
    this.place = new Place(writer.leniency);
  }

  private twinOf(schema: JsonSchema | undefined): string | undefined {
    return this.twins.size && schema?.properties ? this.twins.get(JSON.stringify(schema)) : undefined;
  }

  private refer(given: string): string {
    const isNamed = this.writer.names.reserved.has(given.slice(DEFS.length));
    const reference = (isNamed ? undefined : this.twinOf(this.writer.lookUp(given))) ?? given;
    const { definitions, place } = this;
    const name = this.writer.publicName(reference);
    const schema = this.writer.lookUp(reference);
    if (!schema) return reference;
    if (schema === this.root) return '#';
    if (this.lossy.has(name)) place.losses++;
    if (!definitions.has(name)) {
      const before = place.losses;
      definitions.set(name, undefined).set(name, this.turn(schema));
      if (place.losses > before) this.lossy.add(name);
    }
    return this.refPrefix + name;
  }

  private turnPart(part: JsonSchema): JsonSchema {
    const twin = this.twinOf(part);
    return this.turn(twin ? { $ref: twin } : part);
  }

  /** Other validators refuse the keyword, so outside OpenAPI it stays only where a document came with it. */
  private turnDiscriminator({ mapping, imported, ...rest }: Discriminator): JsonSchema | undefined {
    const { framework, pooled } = this.writer.audience;
    if (!this.target.startsWith('openapi') && (!imported || framework)) return undefined;
    // Nest moves each `$ref` and no mapping. A bare name stands for a component too.
    const address = (reference: string): string => this.refer(reference).slice(pooled ? this.refPrefix.length : 0);
    const entries = Object.entries(mapping ?? {}).map(([tag, reference]) => [tag, address(reference)] as const);
    return { ...rest, ...(mapping && { mapping: Object.fromEntries(entries) }) };
  }

  turn({ discriminator, ...schema }: JsonSchema): JsonSchema {
    const { place, target } = this;
    const before = place.losses;
    const whole = withTrimmedLength(schema);
    const turned = mapSubschemas(
      withTypedBranches(this.writer.audience.framework ? withoutEvenTuple(withoutAllOf(whole)) : whole),
      (part, key) => (key === undefined ? this.turnPart(part) : place.at(key, () => this.turnPart(part))),
    );
    // Under these keywords, a part that takes more would make the whole take less.
    if (place.losses > before) {
      Object.assign(turned, { not: undefined, if: undefined, then: undefined, else: undefined });
      if (turned.oneOf && !turned.anyOf && !discriminator)
        Object.assign(turned, { anyOf: turned.oneOf, oneOf: undefined });
    }
    if (typeof turned.$ref === 'string') turned.$ref = this.refer(turned.$ref);
    if (discriminator) turned.discriminator = this.turnDiscriminator(discriminator);
    if (turned.discriminator === undefined) delete turned.discriminator;
    return DRAFTS[target].rewrite(turned, place);
  }
}
