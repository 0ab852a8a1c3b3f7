import type ts from 'typescript';
import type { Shape, TypePath } from '../model/shape.js';
import type { Place } from '../problem.js';
import type { Project } from '../project/project.js';
import type { Doc } from './doc.js';
import type { Hint } from './hint.js';
import type { Tag } from './tags.js';

/** What is known of the spot where a type is used. */
export interface Site {
  readonly hint?: Hint | undefined;
  readonly path?: TypePath | undefined;
  /** The tags that shape objects here. They are present when the type is to be spelt out rather than referred to. */
  readonly options?: readonly Tag[] | undefined;
  /** The declarations being spelt out here, which must not be taken for references to themselves. */
  readonly opened?: readonly ts.Symbol[] | undefined;
  /** The tags were written for another type, which a mapped type has replaced. */
  readonly mapped?: boolean | undefined;
}

/** What the readers of the separate kinds of type need of the whole. */
export interface Reading {
  readonly project: Project;
  /** Does the work for one declaration. A refusal is recorded, and gives nothing. */
  recover<T>(place: Place, work: () => T): T | undefined;
  /** The shape of a value that is one of these types, with a comment's tags applied. */
  shapeOf(types: readonly ts.Type[], site: Site, doc?: Doc): Shape;
  /** Records a loss that does not stop the file from being written. */
  warn(place: Place, message: string): void;
  /** A check that must wait until every definition has been read. */
  later(place: Place, check: () => void): void;
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function stepInto(path: TypePath | undefined, step: string | 0): TypePath | undefined {
  return path && { root: path.root, steps: [...path.steps, step] };
}
