// A shop's API in @kit/class. The files beside this one say the same in the other flavours.
import { atLeastOneOf, characterClasses, countryCode, currencyCode, iban, requires, sameAs, slug } from '@kit/checks';
import { Check, Field, MapSchema } from '@kit/class';
import { coerce } from '@kit/core';
import { tagged } from '@kit/variant';

// Values

const Id = Field.string({ format: 'uuid' });
const Name = Field.string({ trim: true, min: 1, max: 80 });
const Email = Field.string({ trim: true, toLowerCase: true, format: 'email' });
const Slug = new Field([Field.string(), slug()]);
const Timestamp = Field.string({ format: 'isoDateTime' });
const Status = Field.enum(['pending', 'paid', 'shipped', 'cancelled']);
const Password = new Field([Field.string({ min: 10 }), characterClasses({ upper: 1, digit: 1 })]);
const Sku = Field.string({ pattern: /^[A-Z]{3}-\d{4}$/, brand: 'Sku' });

export class Money extends MapSchema {
  amount = Field.integer({ min: 0, description: 'In the minor unit, such as cents' });
  currency = new Field([Field.string(), currencyCode()]);
}

export class Address extends MapSchema {
  street = Name;
  city = Name;
  postcode = Field.string({ min: 3, max: 10 });
  country = new Field([Field.string(), countryCode()]);
}

class Card extends MapSchema {
  token = Field.string({ startsWith: 'tok_' });
  remember = Field.boolean({ default: false });
}

class Transfer extends MapSchema {
  iban = new Field([Field.string(), iban()]);
}

export const Payment = tagged('method', { card: new Card(), transfer: new Transfer() });

// Entities

class Stored extends MapSchema {
  id = Id;
  createdAt = Timestamp;
}

export class Customer extends Stored {
  email = Email;
  name = Name;
  phone = Field.string({ format: 'e164', nullable: true });
  role = Field.enum(['customer', 'staff'], { default: 'customer' });
  addresses = Field.list(Address, { max: 3 });
  passwordHash = Field.string();
}

export class Product extends Stored {
  sku = Sku;
  name = Name;
  slug = Slug;
  price = new Field(Money);
  stock = Field.integer({ min: 0, default: 0 });
  tags = Field.list(Slug, { max: 5, unique: true, default: [] });
  image = Field.string({ format: 'httpUrl', optional: true });
  size = Field.tuple([Field.number({ gt: 0 }), Field.number({ gt: 0 })], { optional: true });
  attributes = Field.record(Field.string(), Field.union([Field.string(), Field.number()]));
}

export class Category extends MapSchema {
  slug = Slug;
  name = Name;
  children = Field.list(Category);
}

export class LineItem extends Product.pick(['sku', 'price']) {
  quantity = Field.integer({ min: 1, max: 99 });
}

export class Order extends Stored {
  customerId = Id;
  status = Status;
  items = Field.list(LineItem, { min: 1 });
  shipTo = new Field(Address);
  payment = new Field(Payment, { nullable: true });
  note = Field.string({ max: 200, optional: true });
}

// Creating

export class CreateCustomer extends Customer.omit(['id', 'createdAt', 'passwordHash']) {
  password = Password;
}

export class CreateProduct extends Product.omit(['id', 'createdAt']) {
  static options = { unknownKeys: 'strict' };
}

export class CartItem extends LineItem.omit(['price']) {}

export class CreateOrder extends Order.pick(['shipTo', 'note']) {
  items = Field.list(CartItem, { min: 1, unique: { by: ({ sku }) => sku } });
  payment = new Field(Payment);
}

// Updating

export class UpdateCustomer extends MapSchema.from([
  Customer.pick(['email', 'name', 'phone']).partial(),
  atLeastOneOf(['email', 'name', 'phone']),
]) {}

export class UpdateProduct extends CreateProduct.omit(['sku']).partial() {}

export class PublishProduct extends Product.pick(['id', 'image', 'stock']).required(['image', 'stock']) {}

export class UpdateOrder extends Order.pick(['status', 'shipTo', 'note']).deepPartial() {}

export const UpdatePayment = Payment.partial();

// List queries

class Paging extends MapSchema {
  page = Field.integer({ min: 1, default: 1 });
  limit = Field.integer({ min: 1, max: 100, default: 20 });
}

class CustomerFilter extends MapSchema.from([Paging, Customer.pick(['email', 'role']).partial()]) {}

class ProductFilter extends Paging {
  tags = Field.list(Slug, { optional: true });
  inStock = Field.boolean({ optional: true });
  minPrice = Field.integer({ min: 0, optional: true });
  maxPrice = Field.integer({ min: 0, optional: true });
  ordered: Check<ProductFilter> = new Check(({ minPrice = 0, maxPrice = Infinity }) => minPrice <= maxPrice, {
    message: 'Must not be below minPrice',
    on: ['minPrice', 'maxPrice'],
    path: ['maxPrice'],
  });
}

class OrderFilter extends Paging {
  status = new Field(Status, { optional: true });
  since = Field.date({ optional: true });
}

export const CustomerQuery = coerce(new CustomerFilter());
export const ProductQuery = coerce(new ProductFilter());
export const OrderQuery = coerce(new OrderFilter());

// Responses

export class CustomerResponse extends Customer.omit(['passwordHash']) {}

export class ProductSummary extends Product.pick(['id', 'name', 'price', 'image']) {}

export class OrderResponse extends Order.omit(['customerId']) {
  customer = new Field(CustomerResponse.pick(['id', 'name']));
  total = new Field(Money);
}

class Page extends MapSchema {
  total = Field.integer({ min: 0 });
  next = Field.string({ nullable: true });
}

export class ProductPage extends Page {
  items = Field.list(ProductSummary);
}

export class OrderPage extends Page {
  items = Field.list(OrderResponse);
}

export class ErrorResponse extends MapSchema {
  static options = { unknownKeys: 'loose' };
  status = Field.integer({ min: 400, max: 599 });
  title = Field.string();
}

// Webhooks

class CustomerCreated extends Stored {
  customer = new Field(CustomerResponse);
}

class OrderPaid extends Stored {
  order = new Field(Order.pick(['id', 'items']));
  total = new Field(Money);
}

class ProductChanged extends Stored {
  sku = Sku;
  changes = new Field(UpdateProduct);
}

export const Webhook = tagged('type', {
  'customer.created': new CustomerCreated(),
  'order.paid': new OrderPaid(),
  'product.changed': new ProductChanged(),
});

export const WebhookReceipt = Webhook.pick(['id']);

// Forms

class SignUpFields extends CreateCustomer.pick(['email', 'name', 'password']) {
  confirm = Field.string();
  newsletter = Field.boolean();
  terms = Field.literal(true, { message: 'Accept the terms' });
}

class SignUpForm extends MapSchema.from([SignUpFields, sameAs('confirm', 'password')]) {}

export const SignUp = coerce(new SignUpForm());

export class SignIn extends Customer.pick(['email']) {
  password = Field.string({ min: 1, messages: { min: 'Enter your password' } });
}

// Environment

class Variables extends MapSchema {
  NODE_ENV = Field.enum(['development', 'production'], { default: 'development' });
  PORT = Field.integer({ min: 1, max: 65535, default: 3000 });
  DATABASE_URL = Field.string({ format: ['url', { protocols: ['postgres'] }] });
  ORIGINS = Field.list(Field.string({ format: 'httpUrl' }), { default: [] });
  SMTP_USER = Field.string({ optional: true });
  SMTP_PASSWORD = Field.string({ optional: true });
}

class Environment extends MapSchema.from([Variables, requires('SMTP_USER', ['SMTP_PASSWORD'])]) {}

export const Env = coerce(new Environment(), { separator: ',' });
