import { useForm } from '@conform-to/react/future';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import type { ReactNode } from 'react';

const Task = k.object({
  title: k.string('Enter a title').trim(),
  hours: k.number().positive('Give it some time').optional(),
  urgent: k.boolean(),
});

const TaskFields = coerce(Task, { from: 'form' });

export function TaskForm({ onSave }: { onSave: (task: k.Infer<typeof Task>) => void }): ReactNode {
  const { form, fields } = useForm(TaskFields, {
    onSubmit(event, { value }) {
      event.preventDefault();
      onSave(value);
    },
  });
  return (
    <form {...form.props}>
      <input aria-label="Title" name={fields.title.name} />
      <p>{fields.title.errors}</p>
      <input aria-label="Hours" name={fields.hours.name} />
      <p>{fields.hours.errors}</p>
      <input aria-label="Urgent" type="checkbox" name={fields.urgent.name} />
      <button>Save</button>
    </form>
  );
}
