import { formatIssues, type Issue } from '@kit/core';
import { defaultTo, isInRange, isUrl, toBool, toInt } from '@kit/sugar';
import { createEnv } from '@t3-oss/env-core';

/** The settings in an environment, such as `process.env`. It throws if any is missing or wrong. */
export function readEnv(runtimeEnv: Record<string, string | undefined>): {
  DATABASE_URL: string;
  PORT: number;
  DEBUG: boolean;
} {
  return createEnv({
    server: {
      DATABASE_URL: isUrl({ protocols: ['postgres'] }),
      PORT: defaultTo(3000).and(toInt()).and(isInRange(1, 65535)),
      DEBUG: defaultTo(false).and(toBool()),
    },
    runtimeEnv,
    emptyStringAsUndefined: true,
    onValidationError(issues) {
      throw new Error(formatIssues(issues as readonly Issue[]));
    },
  });
}
