import type { Issue } from './issue.js';

/** Messages arranged like the input. */
export interface IssueTree {
  /** Messages about this value itself. */
  messages: string[];
  /** The keys and indexes below it that have issues. It has no prototype. */
  children: Partial<Record<string | number, IssueTree>>;
}

function emptyTree(): IssueTree {
  return { messages: [], children: Object.create(null) as IssueTree['children'] };
}

/** Nests messages by path. */
export function issueTree(issues: readonly Issue[]): IssueTree {
  const root = emptyTree();
  for (const { path, message } of issues) {
    path.reduce((tree: IssueTree, key) => (tree.children[key] ??= emptyTree()), root).messages.push(message);
  }
  return root;
}
