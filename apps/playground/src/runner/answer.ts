import { inspect } from '@kit/core';
import { dataFormatOf } from '@kit/project';
import { complete } from '../assist/complete.js';
import { hover } from '../assist/hover.js';
import type { Answer, CheckRequest, Question } from '../protocol.js';
import { failureOf } from './failure.js';
import type { SchemaCache } from './schema-cache.js';

/** Replies to a question about the data. Whatever schema code throws comes back as a failure. */
export async function answer(request: CheckRequest, question: Question, cache: SchemaCache): Promise<Answer> {
  const { file, text } = request.data;
  const format = dataFormatOf(file);
  if (!format) return {};
  try {
    const root = inspect((await cache.get(request)).schema);
    switch (question.type) {
      case 'completions':
        return { completions: complete(root, text, format, question.offset) };
      case 'hover':
        return { hover: hover(root, text, format, question.offset) };
      case 'sample':
        // Its libraries are loaded only when they are needed.
        return await (await import('../assist/sample-file.js')).sampleFile(root.schema, format);
    }
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
