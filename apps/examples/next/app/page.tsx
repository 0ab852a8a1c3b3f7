'use client';

import { useActionState, type ReactNode } from 'react';
import { signUp } from './actions';

export default function Page(): ReactNode {
  const [errors, action] = useActionState(signUp, undefined);
  return (
    <form action={action}>
      <input aria-label="Email" name="email" />
      <p>{errors?.email}</p>
      <input aria-label="News" name="news" type="checkbox" />
      <input aria-label="Photo" name="photo" type="file" />
      <button>Sign up</button>
    </form>
  );
}
