import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Renderer, type RendererOptions } from '@icm-elements/server';
import { Command } from 'commander';
import { addRendererOptions, requireShop } from './options.js';
import { renderFile } from './render-file.js';
import { renderSite } from './render-site.js';

interface Flags extends RendererOptions {
  out?: string;
  pageUrl?: string;
}

/** No shopper is waiting. */
const DEADLINE_MS = 30_000;

async function renderToOutput(renderer: Renderer, path: string | undefined, pageUrl?: string): Promise<boolean> {
  if (path && statSync(path).isDirectory())
    throw new Error(`${path} is a folder. Add --out with the folder to write to.`);
  if (!path && process.stdin.isTTY) throw new Error('Name a file, or pipe a page in.');
  const page = await (path ? readFile(path) : buffer(process.stdin));
  const { html, error, warnings } = await renderFile(renderer, page, pageUrl);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  await new Promise((written) => process.stdout.write(html, written));
  if (error) console.error(`error: The page is not rendered. ${error.message}`);
  return !error;
}

async function run(given: string | undefined, flags: Flags): Promise<void> {
  const { out, pageUrl } = flags;
  const path = given === '-' ? undefined : given;
  requireShop(flags);
  if (path && !existsSync(path)) throw new Error(`There is no file or folder ${path}.`);
  if (out && !path) throw new Error('--out needs a file or folder to read.');
  if (pageUrl && !URL.canParse(pageUrl))
    throw new Error('--page-url must be a whole address, such as https://example.com/page.');
  const renderer = new Renderer(flags);
  const isDone = await (out ? renderSite(renderer, path!, out, pageUrl) : renderToOutput(renderer, path, pageUrl));
  // After a deadline, requests to ICM are still open.
  if (!isDone) process.exit(1);
}

export function renderCommand(): Command {
  const command = new Command('render')
    .description('Write a page with its products rendered in, to standard output.')
    .argument('[file]', 'A page, or with --out a folder. Standard input by default.')
    .option(
      '--out <path>',
      'Write into this folder, with all other files copied, or for one page to this .html file. It may be what is read.',
    )
    .option('--page-url <url>', 'The address of the page or the folder, for sku-from.')
    .action(run);
  return addRendererOptions(command, { deadline: DEADLINE_MS });
}
