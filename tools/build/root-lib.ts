import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT_NAMES: Record<string, string> = {
  elements: 'icm-elements',
  cli: 'icm-elements',
  server: 'icm-elements/server',
};

/**
 * Copies the server and the command for the root package, importing their siblings by the root's own names. It must
 * stay a rewrite: no layer can change a package's name, and bundling the siblings instead would bundle Lit with them, so
 * that an app would get two.
 */
export function writeRootLib(): void {
  rmSync('lib', { recursive: true, force: true });
  for (const name of ['server', 'cli']) {
    const source = `packages/${name}/dist`;
    for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((each) =>
      /\.(js|ts|json)$/.test(each),
    )) {
      const code = readFileSync(join(source, file), 'utf8');
      const target = join('lib', name, file);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(
        target,
        code.replace(/(?<=')@icm-elements\/(elements|cli|server)\b/g, (_, sibling: string) => ROOT_NAMES[sibling]!),
      );
    }
  }
}
