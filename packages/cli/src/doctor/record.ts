import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type SettingsInput, Shop } from '@icm-elements/core';
import { findSkus } from './check-catalogue.js';
import type { Findings } from './findings.js';

type Answer = { data?: unknown; elements?: unknown };

const MAX_RELATIVES = 24;
/** Anything else could climb out of the folder, or is no file name on Windows. */
const FIT_FOR_FILE = /^(?!\.+$)[^\\:*?"<>|\p{Cc}]{1,200}$/u;

export function assertEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length)
    throw new Error(`${folder} is not empty. Name a new folder for --record.`);
}

/** Reads some products as the elements would, and saves ICM's answers as `icm-elements sandbox --recorded` wants them. */
export async function record(findings: Findings, folder: string, givenSku?: string): Promise<void> {
  const answers = new Map<string, Answer>();
  const shop = recordingShop(findings.settings, answers);
  await shop.configure();
  const relatives = await Promise.all(
    [...new Set([...(givenSku ? [givenSku] : []), ...(await findSkus(shop))])].map((sku) => read(shop, sku)),
  );
  await Promise.all([...new Set(relatives.flat())].map((sku) => read(shop, sku)));

  let saved = 0;
  for (const [resource, answer] of answers) {
    if (!resource.split('/').every((segment) => FIT_FOR_FILE.test(segment))) {
      findings.note('Recording', `${resource} is left out.`, 'Its name cannot be a file’s.');
      continue;
    }
    const path = join(folder, `${resource}.json`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${JSON.stringify(answer, null, 2)}\n`);
    saved++;
  }
  findings.ok(
    'Recording',
    `${saved} anonymous answers are in ${folder}. Replay them with: icm-elements sandbox --recorded ${folder}`,
  );
}

/** Resolves to the SKUs of its variations, master and parts. */
async function read({ catalog }: Shop, sku: string): Promise<string[]> {
  const [family, parts] = await Promise.all([
    catalog.variations(sku).catch(() => undefined),
    catalog.parts(sku).catch(() => []),
    Promise.allSettled([catalog.price(sku), catalog.stock(sku), catalog.links(sku), catalog.promotions(sku)]),
  ]);
  const variations = family ? [family.masterSku, ...family.variations.map((each) => each.sku)] : [];
  return [...variations, ...parts.map((part) => part.sku)].slice(0, MAX_RELATIVES);
}

/** It has no session, so no token can reach it. */
function recordingShop(settings: SettingsInput, answers: Map<string, Answer>): Shop {
  const shop: Shop = new Shop(settings, {
    async fetch(url, init) {
      const response = await fetch(url, init);
      const answer = response.ok
        ? ((await response
            .clone()
            .json()
            .catch(() => undefined)) as Answer | undefined)
        : undefined;
      const segments = (url as string)
        .split('?')[0]!
        .split('/INTERSHOP/rest/')[1]!
        .split('/')
        .slice(3)
        .map(decodeURIComponent);
      const resource = (
        shop.settings.features.includes('legacyEncoding') ? segments.map(decodeURIComponent) : segments
      ).join('/');
      if (answer) answers.set(resource, merged(answers.get(resource), answer));
      return response;
    },
  });
  return shop;
}

/** One file answers every query, so it gathers all batches and pages. */
function merged(earlier: Answer | undefined, answer: Answer): Answer {
  const key = (['data', 'elements'] as const).find(
    (name) => Array.isArray(earlier?.[name]) && Array.isArray(answer[name]),
  );
  return key ? { ...earlier, [key]: [...(earlier![key] as unknown[]), ...(answer[key] as unknown[])] } : answer;
}
