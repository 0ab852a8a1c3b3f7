// Rows as an import gets them: text to trim and convert, a default, a record, and a rule across two fields.

export const INTEGER = /^[+-]?\d+$/;

interface Row {
  readonly name: string;
  readonly quantity: string;
  readonly from: string;
  readonly to: string;
  readonly currency?: string;
  readonly labels: Record<string, unknown>;
}

interface Batch {
  readonly id: string;
  readonly rows: readonly Row[];
}

export function isInOrder({ from, to }: { from: Date; to: Date }): boolean {
  return from.getTime() <= to.getTime();
}

/** Stands for a look-up in a database, without its delay. */
export function isNewBatch({ id }: { id: string }): Promise<boolean> {
  return Promise.resolve(id !== 'seen');
}

function row(n: number): Row {
  return {
    name: n % 3 ? `Article ${n}` : `  Article ${n} `,
    quantity: String(1 + ((n * 7919) % 5000)),
    from: new Date(1.9e12 + n * 9_999_991).toISOString(),
    to: new Date(1.9e12 + n * 19_999_999).toISOString(),
    ...(n % 2 ? { currency: 'USD' } : {}),
    labels: { source: 'import', [`shelf${n % 5}`]: `row ${n}` },
  };
}

/** Eight valid batches of 100 rows. */
export function batches(): Batch[] {
  const batch = (at: number): Batch => ({
    id: `batch ${at}`,
    rows: Array.from({ length: 100 }, (_, n) => row(100 * at + n)),
  });
  return JSON.parse(JSON.stringify(Array.from({ length: 8 }, (_, at) => batch(at)))) as Batch[];
}

/** What parsing a batch must give. */
export function rowsOf({ id, rows }: Batch): unknown {
  return {
    id,
    rows: rows.map(({ name, quantity, from, to, currency = 'EUR', labels }) => ({
      name: name.trim(),
      quantity: Number(quantity),
      from: new Date(from),
      to: new Date(to),
      currency,
      labels,
    })),
  };
}

/** A batch that breaks each rule, and with `waits` the async one too. */
export function wrongBatches(waits: boolean): Batch[] {
  const faults: Partial<Row>[] = [
    { name: ' ' },
    { quantity: '0' },
    { quantity: '1.5' },
    { from: 'today' },
    { to: '2001-01-01T00:00:00Z' },
    { currency: 'XXX' },
    { labels: { a: 1 } },
  ];
  const wrong = faults.map((fault) => ({ id: 'new', rows: [{ ...row(1), ...fault }] }));
  return waits ? [...wrong, { id: 'seen', rows: [row(1)] }] : wrong;
}
