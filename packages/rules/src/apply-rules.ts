import * as core from '@kit/core/internal';
import { spellingOf, type Joiner } from './list-item.js';
import type { Subject } from './subject.js';

const fold: Joiner = (base, spellings, subject) => {
  let node = base;
  for (const { node: nodes, gives, fill } of spellings) {
    for (const next of [nodes?.(subject, base) ?? []].flat()) {
      node = next.passive && !gives ? core.withStep(node, next) : new core.PipeNode(node, next);
    }
    subject = gives ?? subject;
    node = fill?.(node) ?? node;
  }
  return spellings.find(({ skip }) => skip)?.skip!(node, spellings) ?? node;
};

/** The node of a kind under a list of rules. */
export function applyRules(kind: core.Node, subject: Subject, rules: readonly unknown[] = []): core.Node {
  const listed: boolean = Array.isArray(rules);
  core.demand(listed, 'Expected a list of rules');
  const spellings = rules.map(spellingOf);
  const edited = (hook: 'base' | 'beside' | 'rescue' | 'outer' | 'mark', start: core.Node): core.Node =>
    spellings.reduce((node, spelling) => spelling[hook]?.(node) ?? node, start);
  const base = edited('beside', edited('base', kind));
  const joined = (spellings.find(({ join }) => join)?.join ?? fold)(base, spellings, subject);
  return edited('mark', edited('outer', edited('rescue', joined)));
}
