import { copyFile, mkdir, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { limit } from '@icm-elements/core';
import type { Renderer } from '@icm-elements/server';
import { renderFile } from './render-file.js';
import { writeWhole } from './write-whole.js';

const PARALLEL_FILES = 8;
const isPage = (path: string): boolean => /\.[sx]?html?$/i.test(path);

/**
 * Relative paths, with links followed.
 * @param skipped Real paths: the output folder, which may lie inside the input, and the folders above, to which a link may lead back.
 */
async function filesIn(folder: string, skipped: string[], prefix = ''): Promise<string[]> {
  const files: string[] = [];
  for (const name of await readdir(join(folder, prefix))) {
    const path = join(prefix, name);
    const entry = await stat(join(folder, path)).catch(() => undefined);
    const real = entry?.isDirectory() && (await realpath(join(folder, path)));
    if (real) files.push(...(skipped.includes(real) ? [] : await filesIn(folder, [...skipped, real], path)));
    else if (entry?.isFile()) files.push(path);
    else console.error(`warning: ${path} is left out, since it is neither a file nor a folder.`);
  }
  return files.sort();
}

/** Renders a static site. A page that cannot be rendered is copied as it is. Resolves to whether all could. */
export async function renderSite(renderer: Renderer, input: string, out: string, siteUrl?: string): Promise<boolean> {
  const isFolder = (await stat(input)).isDirectory();
  const outName = !isFolder && isPage(out) ? basename(out) : undefined;
  const outFolder = outName ? dirname(out) : out;
  await mkdir(outFolder, { recursive: true });
  const target = await realpath(outFolder);
  const source = await realpath(isFolder ? input : dirname(input));
  const files = isFolder ? await filesIn(source, [source, target]) : [basename(input)];
  const pages = new Set(isFolder ? files.filter(isPage) : files);
  const tally = { rendered: 0, unchanged: 0, failed: 0 };
  let finished = 0;

  async function renderPage(file: string): Promise<Uint8Array | undefined> {
    const path = file
      .split(sep)
      .map(encodeURIComponent)
      .join('/')
      .replace(/(^|\/)index\.html$/, '$1');
    const pageUrl = siteUrl && isFolder ? `${siteUrl.replace(/\/$/, '')}/${path}` : siteUrl;
    const { html, outcome, error, warnings } = await renderFile(renderer, await readFile(join(source, file)), pageUrl);
    tally[outcome]++;
    console.error(`[${++finished}/${pages.size}] ${file}: ${outcome}${error ? `. ${error.message}` : ''}`);
    for (const warning of warnings) console.error(`  warning: ${warning}`);
    return outcome === 'rendered' ? html : undefined;
  }

  async function handle(file: string): Promise<void> {
    const [from, to] = [join(source, file), join(target, outName ?? file)];
    const html = pages.has(file) ? await renderPage(file) : undefined;
    await mkdir(dirname(to), { recursive: true });
    if (html) await writeWhole(to, html, (await stat(from)).mode);
    else if (from !== to) await copyFile(from, to);
  }

  const inTurn = limit(PARALLEL_FILES);
  await Promise.all(files.map((file) => inTurn(() => handle(file))));
  console.error(
    `${tally.rendered} rendered, ${tally.unchanged} unchanged, ${tally.failed} failed, ${files.length - pages.size} other files.`,
  );
  return !tally.failed;
}
