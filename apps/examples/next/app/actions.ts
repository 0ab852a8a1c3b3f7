'use server';

import { coerce, flattenIssues, type FlatIssues } from '@kit/core';
import * as k from '@kit/fluent';
import { redirect } from 'next/navigation';

const SignUp = coerce(
  k.object({ email: k.string().email('Enter your email address'), news: k.boolean(), photo: k.file().optional() }),
  { from: 'form' },
);

export async function signUp(_previous: unknown, formData: FormData): Promise<FlatIssues['fields'] | undefined> {
  const result = await SignUp.validateAsync(formData);
  // React sends only plain objects to the client, and `fields` has no prototype.
  if (!result.ok) return { ...flattenIssues(result.issues).fields };
  const { news, photo } = result.value;
  redirect(`/?news=${String(news)}&photo=${photo?.size ?? 'none'}`);
}
