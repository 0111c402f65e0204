// Loaded into every process of the Node suite, so that no sandbox goes unheard, however it was started.
import { subscribe } from 'node:diagnostics_channel';
import { appendFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const file = join(process.env.ICM_EXCHANGES, `${basename(process.argv[1] ?? 'node')}.${process.pid}.jsonl`);

// What the simulation sends depends on real timing, and so would the verdict.
if (!file.includes('faults.test.js'))
  subscribe('icm-elements:sandbox:exchange', (exchange) => appendFileSync(file, `${JSON.stringify(exchange)}\n`));
