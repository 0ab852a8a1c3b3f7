// Runs in the browser: validates far past the point where a schema would be compiled, and writes down what it saw.
import { configure } from '@kit/core';
import * as compiled from './schemas.compiled.js';
import { Rows } from './schemas.js';

const violations: string[] = [];
document.addEventListener('securitypolicyviolation', ({ blockedURI }) => violations.push(blockedURI));
if (location.search === '?never') configure({ compile: 'never' });

const schema = compiled[location.search.slice(1)] ?? Rows;
const answers = new Set<string>();
for (let round = 0; round < 500; round++) {
  const bad = schema.validate([{ id: 0, tag: 'b' }]);
  const good = [{ id: 1, tag: 'a', other: true }];
  answers.add(JSON.stringify([schema.parse(good), schema.is(good), bad.ok || bad.issues.map(({ code }) => code)]));
}
const long = schema.parse(Array(20_000).fill({ id: 1, tag: 'a' })).length;

// Violations are reported in order, so once this one of the page's own arrives, any of Kit's has too.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective !== 'img-src') return;
  const output = document.body.appendChild(document.createElement('output'));
  output.textContent = JSON.stringify({
    answers: [...answers].map((text) => JSON.parse(text)),
    long,
    violations: violations.slice(0, -1),
  });
});
new Image().src = '/refused.png';
