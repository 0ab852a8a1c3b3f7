import { inspect } from '@kit/core';
import { dataFormatOf } from '@kit/project';
import { complete } from '../assist/complete.js';
import { fixesAt, type Checked } from '../assist/fixes.js';
import { hover } from '../assist/hover.js';
import type { Answer, CheckRequest, Question } from '../protocol.js';
import { verdictOn } from './check.js';
import { failureOf } from './failure.js';
import type { SchemaCache } from './schema-cache.js';

/** Replies to a question about the data. Whatever schema code throws comes back as a failure. */
export async function answer(request: CheckRequest, question: Question, cache: SchemaCache): Promise<Answer> {
  const { file, text } = request.data;
  const format = dataFormatOf(file);
  if (!format) return {};
  try {
    // The libraries of these, and of a sample, are loaded only when they are needed.
    if (question.type === 'fromData') return await (await import('./sources.js')).fromData(request.data, format);
    const loaded = await cache.get(request);
    const { schema } = loaded;
    const root = inspect(schema);
    switch (question.type) {
      case 'completions':
        return { completions: complete(root, text, format, question.offset) };
      case 'hover':
        return { hover: hover(root, text, format, question.offset) };
      case 'fixes': {
        const check: Checked['check'] = async (source) => {
          const { findings, thrown } = await verdictOn(source, request, schema);
          if (thrown) throw thrown.error;
          return findings;
        };
        return { fixes: await fixesAt({ root, text, format, check }, question.span) };
      }
      case 'source':
        return { source: await (await import('./sources.js')).sourceOf(loaded, question.flavour) };
      case 'fromJsonSchema':
        return await (await import('./sources.js')).fromJsonSchema(request.schema.file, root.schema);
      case 'sample':
        return await (await import('../assist/sample-file.js')).sampleFile(root.schema, format);
    }
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
