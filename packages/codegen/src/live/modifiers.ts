import type { Description } from '@kit/core';
import { known, type KnownNode, type Node } from '@kit/core/internal';
import type { Modifiers } from '../print/plan.js';
import { literal, Unprintable } from '../print/syntax.js';

function standIn(source: unknown, role: string): string {
  if (typeof source === 'function') throw new Unprintable(`a ${role} that is a callback`);
  return literal(source);
}

/** What a node wraps and the modifier that it adds, if that is all. A description does not keep the order of these. */
export function unwrap(node: KnownNode): [inner: Node, modifiers: Modifiers] | undefined {
  switch (node.kind) {
    case 'checked':
      // What is no data must be found here, where the path is known.
      literal(node.metadata);
      return node.steps.length ? undefined : [node.inner, { meta: node.metadata }];
    case 'optional':
      return [
        node.inner,
        { nullable: node.passes.includes(null), absence: node.passes.includes(undefined) ? 'optional' : undefined },
      ];
    case 'exactOptional':
      return [node.inner, { absence: 'exactOptional' }];
    case 'readonly':
      return [node.inner, { readonly: true }];
    case 'default':
      return [
        node.inner,
        {
          default: {
            source: standIn(node.source, 'default'),
            as: node.passes.includes(null) ? 'outputOnNull' : 'output',
          },
        },
      ];
    case 'prefault': {
      const { source } = known(node.inner) as KnownNode<'default'>;
      return [node.next, { default: { source: standIn(source, 'default'), as: 'input' } }];
    }
    case 'fallback':
      return [node.subject, { fallback: standIn(node.source, 'fallback') }];
    case 'cached':
    case 'deferred':
    case 'lazy':
    case 'message':
    case 'typeMessage':
      return [node.inner, {}];
    default:
      return undefined;
  }
}

/** Whether the kind takes the value with no modifier to say so. */
function takesItself(description: Description, flag: 'optional' | 'nullable'): boolean {
  switch (description.kind) {
    case 'unknown':
      return !description.checks.length && description.optional && description.nullable;
    case 'undefined':
      return flag === 'optional';
    case 'null':
    case 'json':
      return flag === 'nullable';
    case 'conditional':
      return description.then[flag] && description.otherwise[flag];
    case 'union':
      return description.branches.some((branch) => branch[flag]);
    default:
      return false;
  }
}

/** The modifiers that lie among the steps of a schema, as in a list of rules. It must hold no callback, since it is run. */
export function modifiersIn(description: Description): Modifiers {
  const { schema, meta, optional, nullable } = description;
  if (description.defaultIsFactory) throw new Unprintable('a default that is a callback');
  const mayLack = optional && !takesItself(description, 'optional');
  const filling = 'default' in description && mayLack ? literal(description.default) : undefined;
  const fallback = 'fallback' in description ? literal(description.fallback) : undefined;
  // A description says that a value is taken, but not what comes of it.
  const outputFor = (input: null | undefined): string | undefined => {
    const result = schema.validate(input);
    return result.ok ? literal(result.value) : undefined;
  };
  const forNull = nullable && (filling ?? fallback) ? outputFor(null) : 'null';
  const forAbsent = (filling ?? fallback) ? outputFor(undefined) : 'undefined';
  const isInput = description.defaultIsInput ?? forAbsent !== filling;
  literal(meta);
  return {
    readonly: description.readonly,
    nullable: nullable && forNull === 'null' && !takesItself(description, 'nullable'),
    absence:
      mayLack && !filling && forAbsent === 'undefined'
        ? description.exactOptional
          ? 'exactOptional'
          : 'optional'
        : undefined,
    default: filling
      ? {
          source: filling,
          as: isInput ? 'input' : forNull !== 'null' && forNull === filling ? 'outputOnNull' : 'output',
        }
      : undefined,
    fallback,
    meta,
  };
}
