import { CURRENCIES, EVENTS, STATUSES, type Scalar, type Workload } from './workloads.js';

const POOL = 64;

/** How many values are wrong in the invalid input at this index: one to four. */
export function faultsIn(index: number): number {
  return 1 + (index % 4);
}

let seed = 1;

function below(limit: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

function pick<T>(items: ArrayLike<T>): T {
  return items[below(items.length)]!;
}

function text(length: number, alphabet = 'abcdefghijklmnopqrstuvwxyz'): string {
  return Array.from({ length }, () => pick(alphabet)).join('');
}

const word = (): string => text(4 + below(8));
const digits = (length: number): string => text(length, '0123456789');
const hex = (length: number): string => text(length, '0123456789abcdef');
const twoDigits = (first: number, count: number): string => String(first + below(count)).padStart(2, '0');
const date = (): string => new Date(below(25_000) * 86_400_000).toISOString().slice(0, 10);
const scalars: Record<Scalar, () => unknown> = { string: word, number: () => below(2000), boolean: () => !below(2) };

function branch(depth: number, faults: number): unknown {
  const children = Array.from({ length: depth && 2 + below(2) }, (_, index) => branch(depth - 1, index ? 0 : faults));
  return { id: depth < faults ? word() : below(1e6), label: word(), children };
}

function item(isWrong: boolean): object {
  return {
    sku: `${text(3).toUpperCase()}-${digits(4)}`,
    quantity: isWrong ? 0 : 1 + below(20),
    price: below(1e5) / 100,
    tags: Array.from({ length: below(4) }, word),
  };
}

const makers: Record<Workload, (faults: number) => unknown> = {
  flat: (faults) => ({
    id: faults > 1 ? word() : below(1e6),
    name: faults > 2 ? 7 : word(),
    role: word(),
    score: faults > 3 ? null : below(1e4) / 100,
    active: faults > 0 ? undefined : !below(2),
    admin: !below(2),
  }),
  nested: (faults) => ({
    width: faults > 1 ? word() : below(1e4) / 10,
    offset: -below(1e4),
    title: faults > 2 ? null : word(),
    visible: !below(2),
    owner: { name: faults > 3 ? 7 : word(), level: below(100), online: faults > 0 ? 'no' : !below(2) },
  }),
  order: (faults) => ({
    id: 1 + below(1e6),
    status: faults > 2 ? 'lost' : pick(STATUSES),
    currency: pick(CURRENCIES),
    customer: {
      name: `${word()} ${word()}`,
      vip: faults > 3 ? 'yes' : !below(2),
      address: { street: `${digits(2)} ${word()} road`, city: word(), postcode: faults > 1 ? word() : digits(5) },
    },
    items: Array.from({ length: 2 + below(5) }, (_, index) => item(faults > 0 && index === 1)),
    note: below(2) ? undefined : `${word()} ${word()}`,
  }),
  formats: (faults) => ({
    id: faults > 1 ? hex(30) : `${hex(8)}-${hex(4)}-4${hex(3)}-${pick('89ab')}${hex(3)}-${hex(12)}`,
    email: `${word()}.${word()}${faults > 0 ? '.' : '@'}${word()}.com`,
    website: `https://www.${word()}.org/${word()}/${word()}?page=${digits(2)}`,
    address: [1 + below(220), below(256), below(256), faults > 2 ? 300 : below(256)].join('.'),
    born: faults > 3 ? word() : date(),
    seen: `${date()}T${twoDigits(0, 24)}:${twoDigits(0, 60)}:${twoDigits(0, 60)}.${digits(3)}Z`,
  }),
  events: (faults) =>
    Array.from({ length: 24 }, (_, index) => {
      const [type, fields] = pick(Object.entries(EVENTS));
      const values = Object.entries<Scalar>(fields).map(([key, scalar]) => [key, scalars[scalar]()] as const);
      return { type, at: index % 6 === 5 && index < 6 * faults ? word() : below(1e9), ...Object.fromEntries(values) };
    }),
  tree: (faults) => branch(3, faults),
};

/** The same inputs in every process, fresh from `JSON.parse` as a server's would be. */
export function inputsOf(workload: Workload, bad: boolean): unknown[] {
  seed = 20_261;
  return Array.from({ length: POOL }, (_, index): unknown =>
    JSON.parse(JSON.stringify(makers[workload](bad ? faultsIn(index) : 0))),
  );
}

/** Orders of ten items with three faults: a misspelt status, which earns a suggestion, and two wrong items. */
export function wrongOrders(): unknown[] {
  return (inputsOf('order', false) as { status: string }[]).map((order): unknown => {
    const [first, second] = [below(5), 5 + below(5)];
    const items = Array.from({ length: 10 }, (_, at) => ({
      ...item(at === first),
      ...(at === second && { price: 'free' }),
    }));
    return JSON.parse(JSON.stringify({ ...order, status: `${order.status}d`, items }));
  });
}
