// A shop's API in @kit/fluent. The files beside this one say the same in the other flavours.
import { atLeastOneOf, characterClasses, countryCode, currencyCode, iban, requires, sameAs, slug } from '@kit/checks';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { tagged } from '@kit/variant';

// Values

const Id = k.string().uuid();
const Name = k.string().trim().min(1).max(80);
const Email = k.string().trim().toLowerCase().email();
const Slug = k.string().check(slug());
const Timestamp = k.string().isoDateTime();
const Status = k.enum(['pending', 'paid', 'shipped', 'cancelled']);
const Password = k
  .string()
  .min(10)
  .check(characterClasses({ upper: 1, digit: 1 }));
const Sku = k
  .string()
  .regex(/^[A-Z]{3}-\d{4}$/)
  .brand('Sku');

export const Money = k.object({
  amount: k.integer().min(0).describe('In the minor unit, such as cents'),
  currency: k.string().check(currencyCode()),
});

export const Address = k.object({
  street: Name,
  city: Name,
  postcode: k.string().min(3).max(10),
  country: k.string().check(countryCode()),
});

export const Payment = tagged('method', {
  card: k.object({ token: k.string().startsWith('tok_'), remember: k.boolean().default(false) }),
  transfer: k.object({ iban: k.string().check(iban()) }),
});

// Entities

const Stored = k.object({ id: Id, createdAt: Timestamp });

export const Customer = Stored.extend({
  email: Email,
  name: Name,
  phone: k.string().e164().nullable(),
  role: k.enum(['customer', 'staff']).default('customer'),
  addresses: k.array(Address).max(3),
  passwordHash: k.string(),
});

export const Product = Stored.extend({
  sku: Sku,
  name: Name,
  slug: Slug,
  price: Money,
  stock: k.integer().min(0).default(0),
  tags: k.array(Slug).max(5).unique().default([]),
  image: k.string().httpUrl().optional(),
  size: k.tuple([k.number().positive(), k.number().positive()]).optional(),
  attributes: k.record(k.string(), k.string().or(k.number())),
});

export const Category = k.object({
  slug: Slug,
  name: Name,
  get children() {
    return k.array(Category);
  },
});

export const LineItem = Product.pick(['sku', 'price']).extend({ quantity: k.integer().min(1).max(99) });

export const Order = Stored.extend({
  customerId: Id,
  status: Status,
  items: k.array(LineItem).min(1),
  shipTo: Address,
  payment: Payment.nullable(),
  note: k.string().max(200).optional(),
});

// Creating

export const CreateCustomer = Customer.omit(['id', 'createdAt', 'passwordHash']).extend({ password: Password });
export const CreateProduct = Product.omit(['id', 'createdAt']).strict();
export const CartItem = LineItem.omit(['price']);
export const CreateOrder = Order.pick(['shipTo', 'note']).extend({
  items: k
    .array(CartItem)
    .min(1)
    .unique({ by: ({ sku }) => sku }),
  payment: Payment,
});

// Updating

export const UpdateCustomer = Customer.pick(['email', 'name', 'phone'])
  .partial()
  .check(atLeastOneOf(['email', 'name', 'phone']));
export const UpdateProduct = CreateProduct.omit(['sku']).partial();
export const PublishProduct = Product.pick(['id', 'image', 'stock']).required(['image', 'stock']);
export const UpdateOrder = Order.pick(['status', 'shipTo', 'note']).deepPartial();
export const UpdatePayment = Payment.partial();

// List queries

const Paging = k.object({
  page: k.integer().min(1).default(1),
  limit: k.integer().min(1).max(100).default(20),
});

export const CustomerQuery = coerce(Paging.extend(Customer.pick(['email', 'role']).partial()));

export const ProductQuery = coerce(
  Paging.extend({
    tags: k.array(Slug).optional(),
    inStock: k.boolean().optional(),
    minPrice: k.integer().min(0).optional(),
    maxPrice: k.integer().min(0).optional(),
  }).refine(({ minPrice = 0, maxPrice = Infinity }) => minPrice <= maxPrice, {
    message: 'Must not be below minPrice',
    on: ['minPrice', 'maxPrice'],
    path: ['maxPrice'],
  }),
);

export const OrderQuery = coerce(Paging.extend({ status: Status.optional(), since: k.date().optional() }));

// Responses

export const CustomerResponse = Customer.omit(['passwordHash']);
export const ProductSummary = Product.pick(['id', 'name', 'price', 'image']);
export const OrderResponse = Order.omit(['customerId']).extend({
  customer: CustomerResponse.pick(['id', 'name']),
  total: Money,
});

const Page = k.object({ total: k.integer().min(0), next: k.string().nullable() });

export const ProductPage = Page.extend({ items: k.array(ProductSummary) });
export const OrderPage = Page.extend({ items: k.array(OrderResponse) });
export const ErrorResponse = k.object({ status: k.integer().min(400).max(599), title: k.string() }).loose();

// Webhooks

export const Webhook = tagged('type', {
  'customer.created': Stored.extend({ customer: CustomerResponse }),
  'order.paid': Stored.extend({ order: Order.pick(['id', 'items']), total: Money }),
  'product.changed': Stored.extend({ sku: Sku, changes: UpdateProduct }),
});

export const WebhookReceipt = Webhook.pick(['id']);

// Forms

export const SignUp = coerce(
  CreateCustomer.pick(['email', 'name', 'password'])
    .extend({ confirm: k.string(), newsletter: k.boolean(), terms: k.literal(true, 'Accept the terms') })
    .check(sameAs('confirm', 'password')),
);

export const SignIn = Customer.pick(['email']).extend({ password: k.string().min(1, 'Enter your password') });

// Environment

export const Env = coerce(
  k
    .object({
      NODE_ENV: k.enum(['development', 'production']).default('development'),
      PORT: k.integer().min(1).max(65535).default(3000),
      DATABASE_URL: k.string().url({ protocols: ['postgres'] }),
      ORIGINS: k.array(k.string().httpUrl()).default([]),
      SMTP_USER: k.string().optional(),
      SMTP_PASSWORD: k.string().optional(),
    })
    .check(requires('SMTP_USER', ['SMTP_PASSWORD'])),
  { separator: ',' },
);
