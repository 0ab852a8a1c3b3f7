// The look-up runs only once the checks before it
// pass. Try the name "admin".
import * as k from '@kit/fluent';

const taken = new Set(['admin', 'root']);

async function isFree(name: string): Promise<boolean> {
  await new Promise((done) => setTimeout(done, 10));
  return !taken.has(name);
}

export const SignUp = k.object({
  name: k
    .string()
    .toLowerCase()
    .min(3)
    .refineAsync(isFree, 'This name is taken'),
  email: k.string().email(),
});
