const DIGIT = '(text) => /\\d/.test(text)';
const SAME = '(form) => form.password === form.again';
const DIFFER = "{ message: 'Passwords differ', path: ['again'] }";

/** A sign-up form with two refinements and a `trim`, in each flavour. */
export const SIGN_UP = {
  fluent: `import * as k from '@kit/fluent';
    export const SignUp = k.object({
      name: k.string().trim().min(1), email: k.string().email(), password: k.string().min(8).refine(${DIGIT}, 'Add a digit'),
      again: k.string(), age: k.integer().min(13),
    }).refine(${SAME}, ${DIFFER});`,
  rules: `import { email, inline, integer, min, minLength, object, string, trim } from '@kit/rules';
    export const SignUp = object({
      name: string([trim(), minLength(1)]), email: string([email()]), password: string([minLength(8), inline(${DIGIT}, { message: 'Add a digit' })]),
      again: string(), age: integer([min(13)]),
    }, [inline(${SAME}, ${DIFFER})]);`,
  sugar: `import { hasLength, isEmail, isGte, isInt, isString, shape, trim, validator } from '@kit/sugar';
    export const SignUp = shape({
      name: isString().and(trim()).and(hasLength(1)), email: isEmail(), password: isString().and(hasLength(8)).and(validator(${DIGIT}, 'Add a digit')),
      again: isString(), age: isInt().and(isGte(13)),
    }).and(validator(${SAME}, ${DIFFER}));`,
  class: `import { Check, Field, MapSchema } from '@kit/class';
    class Form extends MapSchema {
      name = Field.string({ trim: true, min: 1 });
      email = Field.string({ format: 'email' });
      password = Field.string({ min: 8 });
      again = Field.string();
      age = Field.integer({ min: 13 });
      digit = new Check((form) => /\\d/.test(form.password), { message: 'Add a digit', on: ['password'], path: ['password'] });
      same = new Check(${SAME}, ${DIFFER});
    }
    export const SignUp = new Form();`,
};
