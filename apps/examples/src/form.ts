import { Check, Field, MapSchema, type InferInput } from '@kit/class';
import { FieldApi, FormApi } from '@tanstack/form-core';

class SignUp extends MapSchema {
  email = Field.string({ format: 'email', message: 'Enter your email address' });
  password = Field.string({ min: 8 });
  again = Field.string();
  same = new Check(({ password, again }) => password === again, {
    on: ['password', 'again'],
    path: ['again'],
    message: 'The passwords differ',
  });
}

/** Fills in a TanStack form and submits it. React's `useForm` takes the same options. */
export async function submit(typed: InferInput<SignUp>): Promise<{ sent: boolean; errors: Record<string, unknown> }> {
  const form = new FormApi({
    defaultValues: { email: '', password: '', again: '' },
    validators: { onSubmit: new SignUp() },
  });
  const unmount = form.mount();
  const fields = (['email', 'password', 'again'] as const).map((name) => new FieldApi({ form, name }));
  for (const field of fields) {
    field.mount();
    field.handleChange(typed[field.name]);
  }
  await form.handleSubmit();
  const errors = fields.flatMap(({ name, state }) => state.meta.errors.map((issue) => [name, issue?.message] as const));
  unmount();
  return { sent: form.state.isSubmitSuccessful, errors: Object.fromEntries(errors) };
}
