import * as k from '@kit/fluent';
import de from '@kit/locales/de';
import ru from '@kit/locales/ru';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test.each([
  [de, k.array(k.number()).min(1), [], /mindestens 1 Eintrag /],
  [de, k.enum(['S', 'M']), 'L', 'Muss „S“ / „M“ sein'],
  [de, k.date().min(new Date('2030-01-31')), new Date(0), /2030-01-31(?! 0)/],
  [de, k.date().min(new Date('2030-01-31T09:30Z')), new Date(0), '2030-01-31 09:30:00 UTC'],
  [de, k.date().within(3, 'day'), new Date(0), '3 d'],
  [ru, k.string().min(8), '', '8 символов'],
])('without Intl, message %# is plainer', (messages, schema, input, expected) => {
  vi.stubGlobal('Intl', undefined);
  expect(schema.validate(input, { messages }).issues[0].message).toMatch(expected);
});
