// Runs turbo with its telemetry and update check off, on any shell.
import { createRequire } from 'node:module';

process.env.TURBO_TELEMETRY_DISABLED = '1';
process.env.TURBO_NO_UPDATE_NOTIFIER = '1';
createRequire(import.meta.url)('turbo/bin/turbo');
