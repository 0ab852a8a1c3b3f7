// Each predicate is a whole schema.
import {
  each,
  isEq,
  isGt,
  isInRange,
  isInt,
  isNotEmpty,
  isUuid,
  matches,
  strictShape,
} from '@kit/sugar';

export const Item = strictShape({
  sku: matches(/^[A-Z]{3}-\d+$/),
  quantity: isInt().and(isInRange(1, 99)),
  price: isGt(0),
});

export const Order = strictShape({
  id: isUuid(),
  currency: isEq('EUR').or(isEq('USD')),
  items: each(Item).and(isNotEmpty()),
});
