import * as core from '@kit/core/internal';
import { AnyObjectChain } from './adopted-object.js';
import { BooleanChain } from './boolean.js';
import { Chain, ListChain, piped, rewrap } from './chain.js';
import { SizedChain } from './collections.js';
import { DateChain } from './date.js';
import { FileChain } from './file.js';
import { BigIntChain, NumberChain } from './number.js';
import { StringChain } from './string.js';

/** A class of chain. */
export type ChainClass = new (node: core.Node) => core.AnySchema;

type Method = (this: core.AnySchema, ...args: unknown[]) => core.AnySchema;
type Typed = readonly [type: core.TypeDefinition, chain: ChainClass];

/** The types that have methods of their own, apart from objects. */
export function typedChains(): Typed[] {
  return [
    [core.STRING, StringChain],
    [core.ANY_NUMBER, NumberChain],
    [core.BIGINT, BigIntChain],
    [core.BOOLEAN, BooleanChain],
    [core.DATE, DateChain],
    [core.ARRAY, ListChain],
    [core.SET, SizedChain],
    [core.MAP, SizedChain],
    [core.FILE, FileChain],
  ];
}

function methodOf([, chain]: Typed, name: string): Method | undefined {
  return (chain.prototype as Record<string, Method | undefined>)[name];
}

function namesOf(prototype: object): string[] {
  if (prototype === Chain.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...namesOf(Object.getPrototypeOf(prototype) as object)];
}

/** A check such as `min`, which means something else to each type: the type of the value chooses among them. */
function byValue(owners: readonly Typed[], name: string): Method {
  return function (...args) {
    const refusals: unknown[] = [];
    const cases = owners.flatMap((owner): core.Case[] => {
      const [type, chain] = owner;
      try {
        const checked = methodOf(owner, name)!.apply(new chain(new core.TypeNode(type)), args);
        return [[type, ...core.stepsOf(core.toNode(checked))]];
      } catch (error) {
        // The arguments are not for this type, as -1 is no length.
        refusals.push(error);
        return [];
      }
    });
    if (cases.length === 0) throw refusals[0];
    return rewrap(this, piped(this, new core.StandaloneNode(cases, undefined)));
  };
}

let made: ChainClass | undefined;

/** The chain for an output whose type only TypeScript knows, such as a transform's. It has the methods of every type. */
export function anyTypeChain(): ChainClass {
  if (made) return made;
  class AnyTypeChain extends AnyObjectChain {}
  const typed = typedChains();
  for (const name of new Set(typed.flatMap(([, chain]) => namesOf(chain.prototype as object)))) {
    if (name in AnyTypeChain.prototype) continue;
    const owners = typed.filter((each) => methodOf(each, name));
    const [method, ...others] = new Set(owners.map((each) => methodOf(each, name)));
    Object.defineProperty(AnyTypeChain.prototype, name, { value: others.length ? byValue(owners, name) : method });
  }
  return (made = AnyTypeChain);
}
