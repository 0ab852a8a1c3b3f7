/** The shapes of data that every library gets a schema for. */
export const WORKLOADS = ['flat', 'nested', 'order', 'formats', 'events', 'tree'] as const;

export type Workload = (typeof WORKLOADS)[number];

/** Work that services do beside the plain checks of those. */
export const SERVICES = ['batch', 'async batch', 'parse that throws'] as const;

export type Service = (typeof SERVICES)[number];

/** A further row for invalid data: an order of ten items, with a misspelt status and two wrong items. */
export const WRONG_ORDER = 'invoice';

export const SKU = /^[A-Z]{3}-\d{4}$/;
export const POSTCODE = /^\d{5}(?:-\d{4})?$/;
export const STATUSES = ['new', 'paid', 'packed', 'shipped', 'returned'] as const;
export const CURRENCIES = ['EUR', 'USD', 'GBP'] as const;

/** The fields of each event beside its `type` and its integer `at`. */
export const EVENTS = {
  click: { x: 'number', y: 'number' },
  key: { code: 'string', shift: 'boolean' },
  scroll: { top: 'number' },
  focus: { target: 'string' },
  blur: { target: 'string', dirty: 'boolean' },
  resize: { width: 'number', height: 'number' },
  navigate: { from: 'string', to: 'string' },
  submit: { form: 'string', valid: 'boolean' },
  error: { reason: 'string', line: 'number' },
  login: { user: 'string', remember: 'boolean' },
  logout: { user: 'string' },
  search: { query: 'string', hits: 'number' },
  play: { media: 'string', offset: 'number' },
  pause: { media: 'string' },
  copy: { length: 'number' },
  paste: { length: 'number', rich: 'boolean' },
  upload: { file: 'string', bytes: 'number' },
  download: { file: 'string' },
  online: { latency: 'number' },
  offline: { queued: 'number' },
} as const satisfies Record<string, Record<string, Scalar>>;

export type Scalar = 'string' | 'number' | 'boolean';

/** Each event's shape in a library's own terms. */
export function eventShapes<S>(scalars: Record<Scalar | 'integer', S>, tag: (type: string) => S): Record<string, S>[] {
  return Object.entries(EVENTS).map(([type, fields]) => {
    const shape: Record<string, S> = { type: tag(type), at: scalars.integer };
    for (const [key, scalar] of Object.entries<Scalar>(fields)) shape[key] = scalars[scalar];
    return shape;
  });
}
