import { cleanup, fireEvent, screen } from '@testing-library/react';
import { afterEach } from 'vitest';

afterEach(cleanup);

/** Types into the fields with these labels, and presses the form's button. */
export function fillIn(values) {
  for (const [label, value] of Object.entries(values))
    fireEvent.change(screen.getByLabelText(label), { target: { value } });
  fireEvent.click(screen.getByRole('button'));
}
