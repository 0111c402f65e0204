import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';

/** Gives each package's tarball the licence, and a README that leads to the manual. */
export function writePackageFiles(): void {
  for (const folder of ['core', 'elements', 'server', 'sandbox', 'cli', 'isml'].map((name) => `packages/${name}`)) {
    const { name, description } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, string>;
    const about =
      'It is part of ICM Elements, whose manual is in the `docs` folder of the `icm-elements` package. The project is independent of Intershop Communications AG, and has not run against a live ICM yet.';
    writeFileSync(`${folder}/README.md`, `# ${name}\n\n${description}\n\n${about}\n`);
    copyFileSync('LICENSE', `${folder}/LICENSE`);
  }
}
