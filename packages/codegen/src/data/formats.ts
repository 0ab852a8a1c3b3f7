import * as core from '@kit/core/internal';
import type { Step } from '../print/plan.js';

/** The formats that text does not have by chance, each with its check. `url` alone would take `a:b`. */
const CLEAR: readonly (readonly [Step, () => core.Node])[] = [
  [{ name: 'uuid' }, core.uuid],
  [{ name: 'isoDateTime' }, core.isoDateTime],
  [
    { name: 'isoDateTime', args: ["{ offset: 'optional' }"] },
    (): core.Node => core.isoDateTime({ offset: 'optional' }),
  ],
  [{ name: 'isoDate' }, core.isoDate],
  [{ name: 'email' }, core.email],
  [{ name: 'url' }, (): core.Node => core.allOf([core.pattern(/^[a-z][a-z\d+]*:\/\//), core.url()])],
  [{ name: 'ipv4' }, core.ipv4],
];

let tests: (readonly [Step, (text: string) => boolean])[] | undefined;

/** The format that all the texts have. */
export function formatOf(texts: readonly string[]): Step | undefined {
  tests ??= CLEAR.map(([step, check]) => [step, new core.Handle(check()).is]);
  return tests.find(([, test]) => texts.every((text) => test(text)))?.[0];
}
