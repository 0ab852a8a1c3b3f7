// A shop's API in @kit/rules. The files beside this one say the same in the other flavours.
import { atLeastOneOf, characterClasses, countryCode, currencyCode, iban, requires, sameAs, slug } from '@kit/checks';
import { coerce } from '@kit/core';
import {
  boolean,
  brand,
  date,
  deepPartial,
  describe,
  e164,
  email,
  enumOf,
  extend,
  httpUrl,
  inline,
  integer,
  isoDateTime,
  lazy,
  list,
  literal,
  loose,
  max,
  maxLength,
  min,
  minLength,
  moreThan,
  nullable,
  number,
  object,
  omit,
  optional,
  partial,
  pattern,
  pick,
  record,
  required,
  startsWith,
  strict,
  string,
  toLowerCase,
  trim,
  tuple,
  union,
  unique,
  url,
  uuid,
  withDefault,
  withRules,
  type Schema,
} from '@kit/rules';
import { tagged } from '@kit/variant';

// Values

const Id = string([uuid()]);
const Name = string([trim(), minLength(1), maxLength(80)]);
const Email = string([trim(), toLowerCase(), email()]);
const Slug = string([slug()]);
const Timestamp = string([isoDateTime()]);
const Status = enumOf(['pending', 'paid', 'shipped', 'cancelled']);
const Password = string([minLength(10), characterClasses({ upper: 1, digit: 1 })]);
const Sku = string([pattern(/^[A-Z]{3}-\d{4}$/), brand('Sku')]);

export const Money = object({
  amount: integer([min(0), describe('In the minor unit, such as cents')]),
  currency: string([currencyCode()]),
});

export const Address = object({
  street: Name,
  city: Name,
  postcode: string([minLength(3), maxLength(10)]),
  country: string([countryCode()]),
});

export const Payment = tagged('method', {
  card: object({ token: string([startsWith('tok_')]), remember: boolean([withDefault(false)]) }),
  transfer: object({ iban: string([iban()]) }),
});

// Entities

const Stored = object({ id: Id, createdAt: Timestamp });

export const Customer = extend(Stored, {
  email: Email,
  name: Name,
  phone: string([e164(), nullable()]),
  role: enumOf(['customer', 'staff'], [withDefault('customer')]),
  addresses: list(Address, [maxLength(3)]),
  passwordHash: string(),
});

export const Product = extend(Stored, {
  sku: Sku,
  name: Name,
  slug: Slug,
  price: Money,
  stock: integer([min(0), withDefault(0)]),
  tags: list(Slug, [maxLength(5), unique(), withDefault([])]),
  image: string([httpUrl(), optional()]),
  size: tuple([number([moreThan(0)]), number([moreThan(0)])], [optional()]),
  attributes: record(string(), union([string(), number()])),
});

interface Category {
  slug: string;
  name: string;
  children: Category[];
}

export const Category: Schema<Category, Category> = object({
  slug: Slug,
  name: Name,
  children: list(lazy(() => Category)),
});

export const LineItem = extend(pick(Product, ['sku', 'price']), { quantity: integer([min(1), max(99)]) });

export const Order = extend(Stored, {
  customerId: Id,
  status: Status,
  items: list(LineItem, [minLength(1)]),
  shipTo: Address,
  payment: Payment.nullable(),
  note: string([maxLength(200), optional()]),
});

// Creating

export const CreateCustomer = extend(omit(Customer, ['id', 'createdAt', 'passwordHash']), { password: Password });
export const CreateProduct = withRules(omit(Product, ['id', 'createdAt']), [strict()]);
export const CartItem = omit(LineItem, ['price']);
export const CreateOrder = extend(pick(Order, ['shipTo', 'note']), {
  items: list(CartItem, [minLength(1), unique({ by: ({ sku }) => sku })]),
  payment: Payment,
});

// Updating

export const UpdateCustomer = withRules(partial(pick(Customer, ['email', 'name', 'phone'])), [
  atLeastOneOf(['email', 'name', 'phone']),
]);
export const UpdateProduct = partial(omit(CreateProduct, ['sku']));
export const PublishProduct = required(pick(Product, ['id', 'image', 'stock']), ['image', 'stock']);
export const UpdateOrder = deepPartial(pick(Order, ['status', 'shipTo', 'note']));
export const UpdatePayment = Payment.partial();

// List queries

const Paging = object({
  page: integer([min(1), withDefault(1)]),
  limit: integer([min(1), max(100), withDefault(20)]),
});

export const CustomerQuery = coerce(extend(Paging, partial(pick(Customer, ['email', 'role']))));

export const ProductQuery = coerce(
  withRules(
    extend(Paging, {
      tags: list(Slug, [optional()]),
      inStock: boolean([optional()]),
      minPrice: integer([min(0), optional()]),
      maxPrice: integer([min(0), optional()]),
    }),
    [
      inline(({ minPrice = 0, maxPrice = Infinity }) => (minPrice > maxPrice ? 'Must not be below minPrice' : null), {
        on: ['minPrice', 'maxPrice'],
        path: ['maxPrice'],
      }),
    ],
  ),
);

export const OrderQuery = coerce(
  extend(Paging, { status: withRules(Status, [optional()]), since: date([optional()]) }),
);

// Responses

export const CustomerResponse = omit(Customer, ['passwordHash']);
export const ProductSummary = pick(Product, ['id', 'name', 'price', 'image']);
export const OrderResponse = extend(omit(Order, ['customerId']), {
  customer: pick(CustomerResponse, ['id', 'name']),
  total: Money,
});

const Page = object({ total: integer([min(0)]), next: string([nullable()]) });

export const ProductPage = extend(Page, { items: list(ProductSummary) });
export const OrderPage = extend(Page, { items: list(OrderResponse) });
export const ErrorResponse = object({ status: integer([min(400), max(599)]), title: string() }, [loose()]);

// Webhooks

export const Webhook = tagged('type', {
  'customer.created': extend(Stored, { customer: CustomerResponse }),
  'order.paid': extend(Stored, { order: pick(Order, ['id', 'items']), total: Money }),
  'product.changed': extend(Stored, { sku: Sku, changes: UpdateProduct }),
});

export const WebhookReceipt = Webhook.pick(['id']);

// Forms

export const SignUp = coerce(
  withRules(
    extend(pick(CreateCustomer, ['email', 'name', 'password']), {
      confirm: string(),
      newsletter: boolean(),
      terms: literal(true, [], 'Accept the terms'),
    }),
    [sameAs('confirm', 'password')],
  ),
);

export const SignIn = extend(pick(Customer, ['email']), { password: string([minLength(1, 'Enter your password')]) });

// Environment

export const Env = coerce(
  object(
    {
      NODE_ENV: enumOf(['development', 'production'], [withDefault('development')]),
      PORT: integer([min(1), max(65535), withDefault(3000)]),
      DATABASE_URL: string([url({ protocols: ['postgres'] })]),
      ORIGINS: list(string([httpUrl()]), [withDefault([])]),
      SMTP_USER: string([optional()]),
      SMTP_PASSWORD: string([optional()]),
    },
    [requires('SMTP_USER', ['SMTP_PASSWORD'])],
  ),
  { separator: ',' },
);
