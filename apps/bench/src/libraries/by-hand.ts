import { POSTCODE, SKU } from '../workloads/workloads.js';
import type { Call, Issues, Library } from './library.js';

type Bag = Record<string, unknown>;

const isObject = (value: unknown): value is Bag => typeof value === 'object' && value !== null && !Array.isArray(value);
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isName = (value: unknown): boolean => typeof value === 'string' && value.length > 0 && value.length <= 100;
const isWhole = (value: unknown): value is number => Number.isInteger(value);

function isFlat(value: unknown): value is Bag {
  return (
    isObject(value) &&
    isNumber(value.id) &&
    typeof value.name === 'string' &&
    typeof value.role === 'string' &&
    isNumber(value.score) &&
    typeof value.active === 'boolean' &&
    typeof value.admin === 'boolean'
  );
}

function isNested(value: unknown): value is Bag {
  if (!isObject(value) || !isNumber(value.width) || !isNumber(value.offset)) return false;
  const { title, visible, owner } = value;
  if (typeof title !== 'string' || typeof visible !== 'boolean' || !isObject(owner)) return false;
  return typeof owner.name === 'string' && isNumber(owner.level) && typeof owner.online === 'boolean';
}

function isItem(item: unknown): boolean {
  if (!isObject(item)) return false;
  const { sku, quantity, price, tags } = item;
  if (typeof sku !== 'string' || !SKU.test(sku) || !isNumber(price) || price < 0) return false;
  if (!isWhole(quantity) || quantity < 1 || quantity > 999) return false;
  return Array.isArray(tags) && tags.every((tag) => typeof tag === 'string');
}

function isCustomer(customer: unknown): boolean {
  if (!isObject(customer) || !isName(customer.name) || typeof customer.vip !== 'boolean') return false;
  const { address } = customer;
  if (!isObject(address) || !isName(address.street) || !isName(address.city)) return false;
  return typeof address.postcode === 'string' && POSTCODE.test(address.postcode);
}

function isOrder(order: unknown): order is Bag {
  if (!isObject(order)) return false;
  const { id, status, currency, items, note } = order;
  return (
    isWhole(id) &&
    id >= 1 &&
    (status === 'new' || status === 'paid' || status === 'packed' || status === 'shipped' || status === 'returned') &&
    (currency === 'EUR' || currency === 'USD' || currency === 'GBP') &&
    isCustomer(order.customer) &&
    Array.isArray(items) &&
    items.length > 0 &&
    items.every(isItem) &&
    (note === undefined || (typeof note === 'string' && note.length <= 500))
  );
}

function isTree(tree: unknown): boolean {
  if (!isObject(tree) || !isWhole(tree.id) || typeof tree.label !== 'string') return false;
  return Array.isArray(tree.children) && tree.children.every(isTree);
}

function refuse(): never {
  throw new Error('Invalid');
}

function parseFlat(value: unknown): unknown {
  if (!isFlat(value)) refuse();
  return {
    id: value.id,
    name: value.name,
    role: value.role,
    score: value.score,
    active: value.active,
    admin: value.admin,
  };
}

function parseNested(value: unknown): unknown {
  if (!isNested(value)) refuse();
  const { width, offset, title, visible } = value;
  const { name, level, online } = value.owner as Bag;
  return { width, offset, title, visible, owner: { name, level, online } };
}

function parseOrder(order: unknown): unknown {
  if (!isOrder(order)) refuse();
  const { name, vip, address } = order.customer as { name: string; vip: boolean; address: Bag };
  const customer = { name, vip, address: { street: address.street, city: address.city, postcode: address.postcode } };
  const items = (order.items as Bag[]).map(({ sku, quantity, price, tags }) => ({
    sku,
    quantity,
    price,
    tags: (tags as string[]).slice(),
  }));
  const { id, status, currency, note } = order;
  return note === undefined
    ? { id, status, currency, customer, items }
    : { id, status, currency, customer, items, note };
}

function parseTree(tree: unknown): unknown {
  if (!isObject(tree) || !isWhole(tree.id) || typeof tree.label !== 'string' || !Array.isArray(tree.children)) refuse();
  return { id: tree.id, label: tree.label, children: tree.children.map(parseTree) };
}

function wrongType(expected: string, value: unknown, path: string[]): Issues[number] & Bag {
  const received = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const code = value === undefined ? 'required' : 'invalid_type';
  return { code, path, message: `Expected ${expected}, received ${received}`, params: { expected, received } };
}

function flatIssues(value: unknown): Issues {
  if (!isObject(value)) return [wrongType('object', value, [])];
  const { id, name, role, score, active, admin } = value;
  const issues = [];
  if (!isNumber(id)) issues.push(wrongType('number', id, ['id']));
  if (typeof name !== 'string') issues.push(wrongType('string', name, ['name']));
  if (typeof role !== 'string') issues.push(wrongType('string', role, ['role']));
  if (!isNumber(score)) issues.push(wrongType('number', score, ['score']));
  if (typeof active !== 'boolean') issues.push(wrongType('boolean', active, ['active']));
  if (typeof admin !== 'boolean') issues.push(wrongType('boolean', admin, ['admin']));
  return issues;
}

function unwritten(): never {
  throw new Error('not written');
}

/** Code as strict as Kit, which refuses `NaN` and an array for an object: a yardstick, not a peer. */
export const byHand: Library<{ is: Call<boolean>; parse: Call; issues?: Call<Issues> }> = {
  schemas: {
    flat: () => ({ is: isFlat, parse: parseFlat, issues: flatIssues }),
    nested: () => ({ is: isNested, parse: parseNested }),
    order: () => ({ is: isOrder, parse: parseOrder }),
    tree: () => ({ is: isTree, parse: parseTree }),
    formats: unwritten,
    events: unwritten,
  },
  is: ({ is }) => is,
  parse: ({ parse }) => parse,
  batch: unwritten,
  issues: ({ issues }) => issues ?? unwritten(),
};
