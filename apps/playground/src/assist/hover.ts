import type { Description } from '@kit/core';
import type { DataFormat } from '@kit/project';
import type { Hover } from '../protocol.js';
import { aboutOf, isRequired } from './about.js';
import { partsAt } from './parts.js';
import { wordAt } from './reading/cursor.js';
import { keyText } from './type-text.js';

/** What the schema says of the key or the value at an offset. */
export function hover(root: Description, text: string, format: DataFormat, offset: number): Hover | undefined {
  const cursor = wordAt(text, format, offset);
  if (!cursor) return undefined;
  const { word, role, draft } = cursor;
  const path = role === 'key' ? [...cursor.path, word.text] : cursor.path;
  const { declared, unfolded } = partsAt(root, draft, path);
  if (declared.length === 0) return undefined;
  const key = path.at(-1);
  const name = typeof key === 'string' ? keyText(key) + (isRequired(declared) ? '' : '?') : undefined;
  return { start: word.start, end: word.end, name, about: aboutOf(declared, unfolded) };
}
