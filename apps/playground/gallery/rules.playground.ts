// Rules run in list order. A bundle holds only
// the ones that are imported.
import {
  integer,
  list,
  max,
  min,
  minLength,
  object,
  oneOf,
  strict,
  string,
  url,
  withDefault,
} from '@kit/rules';

export const Server = object(
  {
    port: integer([min(1), max(65535)]),
    workers: integer([min(1), withDefault(4)]),
    origins: list(string([url()])),
  },
  [strict()],
);

export const Config = object(
  {
    name: string([minLength(3)]),
    log: string([oneOf(['debug', 'info', 'error'])]),
    server: Server,
  },
  [strict()],
);
