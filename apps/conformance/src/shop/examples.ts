import type * as shop from './fluent.js';

const id = '3f2b8c1e-7a4d-4e9b-b5c6-0d1e2f3a4b5c';
const stored = { id, createdAt: '2030-01-31T09:30:00Z' };
const price = { amount: 1250, currency: 'EUR' };
const address = { street: ' 1 Mill Lane ', city: 'Leeds', postcode: 'LS1 4AP', country: 'GB' };
const card = { method: 'card', token: 'tok_1', remember: true };
const transfer = { method: 'transfer', iban: 'GB82WEST12345698765432' };
const password = 'Correct horse 1';
const contact = { email: ' Buyer@Example.com', name: 'A buyer', phone: '+14155550100' };
const customer = { ...stored, ...contact, role: 'staff', addresses: [address], passwordHash: 'x' };
const details = {
  name: 'Mug',
  slug: 'blue-mug',
  price,
  stock: 3,
  tags: ['kitchen', 'blue'],
  image: 'https://example.com/mug.png',
  size: [8, 9.5],
  attributes: { colour: 'blue', litres: 0.3 },
};
const sku = 'MUG-0001';
const product = { ...stored, sku, ...details };
const item = { sku, price, quantity: 2 };
const order = {
  ...stored,
  customerId: id,
  status: 'paid',
  items: [item],
  shipTo: address,
  payment: card,
  note: 'Ring twice',
};
const shownOrder = { ...order, customer, total: price };
const events = [
  { type: 'customer.created', ...stored, customer },
  { type: 'order.paid', ...stored, order, total: price },
  { type: 'product.changed', ...stored, sku, changes: details },
];
const paging = { page: '2', limit: '50' };

/** Valid inputs for each schema. Between them they have every field, so that damage reaches each. */
export const EXAMPLES: Record<keyof typeof shop, readonly object[]> = {
  Money: [price],
  Address: [address],
  Payment: [card, transfer],
  Customer: [customer],
  Product: [product],
  Category: [{ slug: 'home', name: 'Home', children: [{ slug: 'mugs', name: 'Mugs', children: [] }] }],
  LineItem: [item],
  Order: [order, { ...order, payment: null }],
  CreateCustomer: [{ ...customer, password }],
  CreateProduct: [{ sku, ...details }],
  CartItem: [item],
  CreateOrder: [order],
  UpdateCustomer: [contact, { phone: null }],
  UpdateProduct: [details, {}],
  PublishProduct: [product],
  UpdateOrder: [order, { shipTo: { city: 'York' } }],
  UpdatePayment: [card, transfer, { method: 'card' }],
  CustomerQuery: [{ ...paging, email: contact.email, role: 'staff' }, {}],
  ProductQuery: [
    { ...paging, tags: ['blue'], inStock: 'true', minPrice: '5', maxPrice: '20' },
    new URLSearchParams('tags=a&tags=b&page='),
  ],
  OrderQuery: [{ ...paging, status: 'paid', since: '2030-01-31' }],
  CustomerResponse: [customer],
  ProductSummary: [product],
  OrderResponse: [shownOrder],
  ProductPage: [{ total: 1, next: null, items: [product] }],
  OrderPage: [{ total: 2, next: 'b', items: [shownOrder] }],
  ErrorResponse: [{ status: 404, title: 'Not found', trace: 'a1' }],
  Webhook: events,
  WebhookReceipt: events,
  SignUp: [
    { ...contact, password, confirm: password, newsletter: 'on', terms: 'on' },
    new URLSearchParams({ ...contact, password, confirm: password, terms: 'on' }),
  ],
  SignIn: [{ email: contact.email, password }],
  Env: [
    { DATABASE_URL: 'postgres://db.example.com/shop' },
    {
      NODE_ENV: 'production',
      PORT: '8080',
      DATABASE_URL: 'postgres://db.example.com/shop',
      ORIGINS: 'https://example.com, https://example.org',
      SMTP_USER: 'shop',
      SMTP_PASSWORD: 'x',
    },
  ],
};
