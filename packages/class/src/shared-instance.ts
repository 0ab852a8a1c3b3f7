import * as core from '@kit/core/internal';
import type { AnySchema } from '@kit/core/internal';

export type Constructor = new () => AnySchema;

const schemas = /* @__PURE__ */ new WeakMap<Constructor, core.Handle>();
const standards = /* @__PURE__ */ new WeakMap<Constructor, core.Handle>();

const shared = /* @__PURE__ */ new WeakSet<object>();

/** Whether an instance stands for its class. Only then does it heed `static options`, which a program may use for its own ends. */
export function isShared(instance: object): boolean {
  return shared.has(instance);
}

/** The schema that a class stands for: that of one instance, which is made at first use. */
export function schemaOf(type: Constructor): core.Handle {
  const known = schemas.get(type);
  if (known) return known;
  let made: core.Handle | undefined;
  const later = (): core.Node => {
    core.demand(made, `${type.name} is used before its fields are made: put that in a function, as in () => ...`);
    return core.toNode(made);
  };
  // A field that names the class while it is being made gets a lazy node, so every cycle of classes has one.
  schemas.set(type, new core.Handle(new core.LazyNode(later)));
  try {
    const instance = new type();
    shared.add(instance);
    schemas.set(type, (made = new core.Handle(core.toNode(instance))));
    return made;
  } finally {
    if (!made) schemas.delete(type);
  }
}

/** The `~standard` of a class. Tools read it of every export, so it makes no instance until it validates. */
export function standardOf(type: Constructor): core.StandardProps {
  if (!standards.has(type))
    standards.set(type, new core.Handle(new core.DeferredNode(() => core.toNode(schemaOf(type)))));
  return standards.get(type)!['~standard'];
}
