import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { coerce, type Infer } from '@kit/core';
import { isBool, isEmail, isFile, isGte, isInt, isOneOf, shape } from '@kit/sugar';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';

const Booking = shape({
  email: isEmail('Enter your email address'),
  guests: isInt().and(isGte(1, 'At least one guest')),
  table: isOneOf(['inside', 'outside']).optional(),
  menu: isFile().optional(),
  news: isBool(),
});

const resolver = standardSchemaResolver(coerce(Booking, { from: 'form' }));

export function BookingForm({ onBook }: { onBook: (booking: Infer<typeof Booking>) => void }): ReactNode {
  const { register, handleSubmit, formState } = useForm({ resolver, defaultValues: { guests: 2 } });
  const submit = handleSubmit((booking) => {
    onBook(booking);
  });
  return (
    <form onSubmit={(event) => void submit(event)}>
      <input aria-label="Email" {...register('email')} />
      <p>{formState.errors.email?.message}</p>
      <input aria-label="Guests" {...register('guests')} />
      <p>{formState.errors.guests?.message}</p>
      <input aria-label="Inside" type="radio" value="inside" {...register('table')} />
      <input aria-label="Outside" type="radio" value="outside" {...register('table')} />
      <input aria-label="Your own menu" type="file" {...register('menu')} />
      <input aria-label="News" type="checkbox" {...register('news')} />
      <button>Book</button>
    </form>
  );
}
