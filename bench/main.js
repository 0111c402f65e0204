import { cpus, loadavg } from 'node:os';

const PARTS = ['peers', 'browser', 'journeys', 'server'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = chosen.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`);
for (const name of chosen) await (await import(`./${name}.js`)).run();
