// @vitest-environment jsdom
import { render, screen, waitFor } from '@testing-library/react';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { TaskForm } from './conform.js';
import { fillIn } from './testing/page.js';

test('a bad form shows its messages, and a mended one is sent parsed', async () => {
  const onSave = vi.fn();
  render(createElement(TaskForm, { onSave }));
  fillIn({ Hours: '0' });
  await screen.findByText('Enter a title');
  await screen.findByText('Give it some time');
  expect(onSave).not.toHaveBeenCalled();

  fillIn({ Title: ' Dust ', Hours: '1.5' });
  await waitFor(() => expect(onSave).toHaveBeenCalledWith({ title: 'Dust', hours: 1.5, urgent: false }));
});
