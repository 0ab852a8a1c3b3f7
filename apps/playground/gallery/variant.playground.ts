// The tag picks the branch. Misspell one in the
// data, and take the quick fix.
import * as k from '@kit/fluent';
import { tagged } from '@kit/variant';

const size = k.number().positive();

export const Shape = tagged('type', {
  circle: k.object({ radius: size }),
  square: k.object({ side: size }),
});

const area = Shape.match({
  circle: ({ radius }) => Math.PI * radius ** 2,
  square: ({ side }) => side ** 2,
});

export const Drawing = k
  .array(Shape)
  .transform((shapes) =>
    shapes.map((one) => ({ ...one, area: area(one) })),
  );
