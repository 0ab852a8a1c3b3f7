// @vitest-environment jsdom
import { render, screen, waitFor } from '@testing-library/react';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { BookingForm } from './react-hook-form.js';
import { fillIn } from './testing/page.js';

test('a bad form shows its messages, and a mended one is sent parsed', async () => {
  const onBook = vi.fn();
  render(createElement(BookingForm, { onBook }));
  fillIn({ Email: 'ada', Guests: '0' });
  await screen.findByText('Enter your email address');
  await screen.findByText('At least one guest');
  expect(onBook).not.toHaveBeenCalled();

  fillIn({ Email: 'a@b.co', Guests: '3' });
  await waitFor(() => expect(onBook).toHaveBeenCalledWith({ email: 'a@b.co', guests: 3, news: false }));
});
