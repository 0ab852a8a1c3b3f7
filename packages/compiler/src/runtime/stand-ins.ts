import type { Messages, Node } from '@kit/core/internal';

// The files of this folder never run here. They are copied into compiled modules, as core's helpers are.

/** Follows `configure`, whether Kit is loaded before the compiled module, after it, or not at all. */
export const currentSettings = {
  get messages(): Messages | undefined {
    return (globalThis as Record<symbol, { messages?: Messages } | undefined>)[Symbol.for('kit.settings')]?.messages;
  },
};

export const unusedMeter = { work: 0.5 };

/** `partOf`, where nothing more can be generated. */
export function itself(node: Node): Node {
  return node;
}

/** `resolveFlags`. A node that needs it was written with the answer. */
export function flagsOfWritten(node: Node & { resolvedFlags?: number }): number {
  return node.resolvedFlags ?? node.flags;
}
