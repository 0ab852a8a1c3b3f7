import * as core from '@kit/core/internal';
import type { Registered, Result, StandardProps, Validating } from '@kit/core/internal';
import { hidingError } from './field.js';
import type { Fields, RenamedFields } from './inference.js';
import { policyIn, policyOfClass, type MapSchemaOptions } from './options.js';
import { METHODS, readClass } from './read-class.js';
import { instanceNode } from './recursion.js';
import { isShared, schemaOf, standardOf, type Constructor } from './shared-instance.js';
import { sourceNode, type FieldSource } from './source.js';
import type { ClassStatics } from './statics.js';

/** Where a class that `from` or an edit gave keeps its schema. */
const BASE = Symbol.for('kit.class.base');

type Names = readonly string[];

function derive(base: core.Node): typeof MapSchema {
  return Object.assign(class Derived extends MapSchema {}, { [BASE]: base });
}

/** Makes a class a schema, as its instances are. React Native's Babel preset refuses a static block. */
function withMethods(base: { prototype: object }): unknown {
  for (const name of METHODS) {
    // Where a compiler turns class fields into assignments, they arrive at these setters.
    Object.defineProperty(base.prototype, name, {
      ...Object.getOwnPropertyDescriptor(core.Handle.prototype, name),
      set() {
        throw hidingError(`the method ${name}`);
      },
    });
    Object.defineProperty(base, name, {
      get(this: Constructor) {
        return name === '~standard' ? standardOf(this) : schemaOf(this)[name];
      },
      set(this: Constructor, value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
  Object.defineProperty(base, Symbol.for('kit.schema'), {
    get(this: Constructor) {
      return core.engineOf(schemaOf(this));
    },
  });
  return base;
}

/** `Handle`, with the types of its methods left to the subclass, where they depend on `this`. */
const Base = withMethods(
  class extends core.Handle {
    static from(source: FieldSource): unknown {
      return derive(sourceNode(source));
    }

    static pick(this: core.AnySchema, names: Names): unknown {
      return derive(core.pickKeys(core.toNode(this), names));
    }

    static omit(this: core.AnySchema, names: Names): unknown {
      return derive(core.omitKeys(core.toNode(this), names));
    }

    static partial(this: core.AnySchema, names?: Names): unknown {
      return derive(core.partialKeys(core.toNode(this), names));
    }

    static deepPartial(this: core.AnySchema): unknown {
      return derive(core.deepPartialKeys(core.toNode(this)));
    }

    static required(this: core.AnySchema, names?: Names): unknown {
      return derive(core.requiredKeys(core.toNode(this), names));
    }
  },
) as (new (node: core.Node) => { toString(): string }) & ClassStatics;

/** An object schema whose properties are its fields. Subclasses add and override fields. The class is a schema too. */
export class MapSchema extends Base {
  /** Returns the output or the issues. Bad input never makes it throw. */
  declare readonly validate: Validating<Result<Fields<this, 'output'>>>;
  /** Returns the output, or throws a `ValidationError`. */
  declare readonly parse: Validating<Fields<this, 'output'>>;
  /** Whether the input is valid. It builds no output and stops at the first failure. */
  declare readonly is: (input: unknown) => input is Fields<this, 'input'>;
  /** `validate` for schemas with async parts. */
  declare readonly validateAsync: Validating<Promise<Result<Fields<this, 'output'>>>>;
  /** `parse` for schemas with async parts. */
  declare readonly parseAsync: Validating<Promise<Fields<this, 'output'>>>;
  declare readonly '~standard': StandardProps<Fields<this, 'input'>, Fields<this, 'output'>> & Registered;
  /** Only for the type checker. */
  declare readonly '~renames'?: RenamedFields<this>;

  constructor(options: MapSchemaOptions = {}) {
    const given = policyIn(options);
    const type = new.target as { readonly [BASE]?: core.Node };
    // A subclass sets its fields after this constructor, so they are read at first use.
    super(
      instanceNode(type, MapSchema, () =>
        readClass(this, type[BASE], given ?? (isShared(this) ? policyOfClass(type) : undefined)),
      ),
    );
  }
}
