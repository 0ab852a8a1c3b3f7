// A shop's API in @kit/sugar. The files beside this one say the same in the other flavours.
import { atLeastOneOf, characterClasses, countryCode, currencyCode, iban, requires, sameAs, slug } from '@kit/checks';
import { coerce } from '@kit/core';
import {
  deepPartial,
  defaultTo,
  each,
  every,
  extend,
  hasLength,
  isBool,
  isDate,
  isE164,
  isEmail,
  isEq,
  isGt,
  isGte,
  isHttpUrl,
  isInRange,
  isInt,
  isIsoDateTime,
  isNotEmpty,
  isNumber,
  isOneOf,
  isString,
  isUnique,
  isUrl,
  isUuid,
  looseShape,
  matches,
  omit,
  partial,
  pick,
  record,
  required,
  shape,
  startsWith,
  strictShape,
  toLowerCase,
  trim,
  tuple,
  validator,
} from '@kit/sugar';
import { tagged } from '@kit/variant';

// Values

const Id = isUuid();
const Name = trim().and(hasLength(1, 80));
const Email = trim().and(toLowerCase()).and(isEmail());
const Slug = isString().and(slug());
const Timestamp = isIsoDateTime();
const Status = isOneOf(['pending', 'paid', 'shipped', 'cancelled']);
const Password = every([isString(), hasLength(10), characterClasses({ upper: 1, digit: 1 })]);
const Sku = matches(/^[A-Z]{3}-\d{4}$/).brand('Sku');

export const Money = shape({
  amount: isInt().and(isGte(0)).describe('In the minor unit, such as cents'),
  currency: isString().and(currencyCode()),
});

export const Address = shape({
  street: Name,
  city: Name,
  postcode: isString().and(hasLength(3, 10)),
  country: isString().and(countryCode()),
});

export const Payment = tagged('method', {
  card: shape({ token: startsWith('tok_'), remember: defaultTo(false).and(isBool()) }),
  transfer: shape({ iban: isString().and(iban()) }),
});

// Entities

const Stored = shape({ id: Id, createdAt: Timestamp });

export const Customer = extend(Stored, {
  email: Email,
  name: Name,
  phone: isE164().nullable(),
  role: defaultTo('customer').and(isOneOf(['customer', 'staff'])),
  addresses: every([each(Address), hasLength(0, 3)]),
  passwordHash: isString(),
});

export const Product = extend(Stored, {
  sku: Sku,
  name: Name,
  slug: Slug,
  price: Money,
  stock: defaultTo(0).and(isInt()).and(isGte(0)),
  tags: defaultTo([]).and(every([each(Slug), hasLength(0, 5), isUnique()])),
  image: isHttpUrl().optional(),
  size: tuple([isGt(0), isGt(0)]).optional(),
  attributes: record(isString(), isString().or(isNumber())),
});

export const Category = shape({
  slug: Slug,
  name: Name,
  get children() {
    return each(Category);
  },
});

export const LineItem = extend(pick(Product, ['sku', 'price']), { quantity: isInt().and(isInRange(1, 99)) });

export const Order = extend(Stored, {
  customerId: Id,
  status: Status,
  items: each(LineItem).and(isNotEmpty()),
  shipTo: Address,
  payment: Payment.nullable(),
  note: isString().and(hasLength(0, 200)).optional(),
});

// Creating

export const CreateCustomer = extend(omit(Customer, ['id', 'createdAt', 'passwordHash']), { password: Password });
export const CreateProduct = extend(strictShape({}), omit(Product, ['id', 'createdAt']));
export const CartItem = omit(LineItem, ['price']);
export const CreateOrder = extend(pick(Order, ['shipTo', 'note']), {
  items: every([each(CartItem), isNotEmpty(), isUnique({ by: ({ sku }) => sku })]),
  payment: Payment,
});

// Updating

export const UpdateCustomer = partial(pick(Customer, ['email', 'name', 'phone'])).and(
  atLeastOneOf(['email', 'name', 'phone']),
);
export const UpdateProduct = partial(omit(CreateProduct, ['sku']));
export const PublishProduct = required(pick(Product, ['id', 'image', 'stock']), ['image', 'stock']);
export const UpdateOrder = deepPartial(pick(Order, ['status', 'shipTo', 'note']));
export const UpdatePayment = Payment.partial();

// List queries

const Paging = shape({
  page: defaultTo(1).and(isInt()).and(isGte(1)),
  limit: defaultTo(20).and(isInt()).and(isInRange(1, 100)),
});

export const CustomerQuery = coerce(Paging.and(partial(pick(Customer, ['email', 'role']))));

export const ProductQuery = coerce(
  extend(Paging, {
    tags: each(Slug).optional(),
    inStock: isBool().optional(),
    minPrice: isInt().and(isGte(0)).optional(),
    maxPrice: isInt().and(isGte(0)).optional(),
  }).and(
    validator(({ minPrice = 0, maxPrice = Infinity }) => minPrice <= maxPrice, {
      message: 'Must not be below minPrice',
      on: ['minPrice', 'maxPrice'],
      path: ['maxPrice'],
    }),
  ),
);

export const OrderQuery = coerce(extend(Paging, { status: Status.optional(), since: isDate().optional() }));

// Responses

export const CustomerResponse = omit(Customer, ['passwordHash']);
export const ProductSummary = pick(Product, ['id', 'name', 'price', 'image']);
export const OrderResponse = extend(omit(Order, ['customerId']), {
  customer: pick(CustomerResponse, ['id', 'name']),
  total: Money,
});

const Page = shape({ total: isInt().and(isGte(0)), next: isString().nullable() });

export const ProductPage = extend(Page, { items: each(ProductSummary) });
export const OrderPage = extend(Page, { items: each(OrderResponse) });
export const ErrorResponse = looseShape({ status: isInt().and(isInRange(400, 599)), title: isString() });

// Webhooks

export const Webhook = tagged('type', {
  'customer.created': extend(Stored, { customer: CustomerResponse }),
  'order.paid': extend(Stored, { order: pick(Order, ['id', 'items']), total: Money }),
  'product.changed': extend(Stored, { sku: Sku, changes: UpdateProduct }),
});

export const WebhookReceipt = Webhook.pick(['id']);

// Forms

export const SignUp = coerce(
  extend(pick(CreateCustomer, ['email', 'name', 'password']), {
    confirm: isString(),
    newsletter: isBool(),
    terms: isEq(true, 'Accept the terms'),
  }).and(sameAs('confirm', 'password')),
);

export const SignIn = extend(pick(Customer, ['email']), {
  password: isString().and(isNotEmpty('Enter your password')),
});

// Environment

export const Env = coerce(
  shape({
    NODE_ENV: defaultTo('development').and(isOneOf(['development', 'production'])),
    PORT: defaultTo(3000).and(isInt()).and(isInRange(1, 65535)),
    DATABASE_URL: isUrl({ protocols: ['postgres'] }),
    ORIGINS: defaultTo([]).and(each(isHttpUrl())),
    SMTP_USER: isString().optional(),
    SMTP_PASSWORD: isString().optional(),
  }).and(requires('SMTP_USER', ['SMTP_PASSWORD'])),
  { separator: ',' },
);
