import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format } from './format.js';

function isJwt(text: string): boolean {
  const header = /^([\w-]+)\.[\w-]+\.[\w-]*$/.exec(text)?.[1];
  try {
    return (
      header !== undefined &&
      typeof (JSON.parse(atob(header.replaceAll('-', '+').replaceAll('_', '/'))) as { alg?: unknown }).alg === 'string'
    );
  } catch {
    return false;
  }
}

/** Three parts, the first of which names an algorithm. The signature is not verified. */
export function jwt(message?: MessageOption): Step {
  return format('jwt', 'a JSON Web Token', isJwt, message);
}
