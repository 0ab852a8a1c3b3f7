import { FAILED } from './exit.js';
import { complain, remark } from './streams.js';

/**
 * Runs an action in which a user's module may run. What that logs goes to standard error, and if it ends the process,
 * the run has failed.
 */
export async function withSchemaCode(action: () => Promise<void>): Promise<void> {
  const { stdout, stderr } = process;
  stdout.write = (...args: unknown[]): boolean => {
    stderr.write(...(args as [string]));
    return true;
  };
  const exit = process.exit.bind(process);
  process.on('uncaughtException', (error) => {
    complain(error, 'the schema threw');
    exit();
  });
  process.exit = (): never => {
    remark('the schema ended the process before the work was done');
    return exit(FAILED);
  };
  try {
    await action();
  } finally {
    process.exit = exit;
  }
}
