import { unlessStuck } from '../unless-stuck.js';
import type { Judge, Outcome } from './judge.js';

async function settled(pending: Outcome | Promise<Outcome>): Promise<Outcome> {
  return pending instanceof Promise ? unlessStuck(pending) : pending;
}

/** A key that no schema is expected to declare. */
const UNDECLARED = '$schema_';

/**
 * Validates a failed document again without its `$schema` key, which is there for editors. The first outcome stands
 * if the schema requires that key, or declares it and refuses its value.
 */
export async function withoutSchemaKey(judge: Judge, document: object, first: Outcome): Promise<Outcome> {
  const { $schema, ...rest } = document as Record<string, unknown>;
  const second = await settled(judge(rest));
  if (second.issues?.some(({ path }) => path[0] === '$schema')) return first;
  // Only a schema that declares the key treats it differently from any other.
  const other = await settled(judge({ ...rest, [UNDECLARED]: $schema }));
  const about = (key: string, { issues = [] }: Outcome): string =>
    issues.flatMap(({ path, code }) => (path[0] === key ? code : [])).join();
  return [about(UNDECLARED, other), ''].includes(about('$schema', first)) ? second : first;
}
