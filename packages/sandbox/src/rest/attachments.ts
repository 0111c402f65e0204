import { MANUAL, manualFile } from '../catalogue/manual.js';
import type { Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import { type Call, routes, uriOf } from './call.js';

export function attachmentsWire(call: Call, { hasManual }: Product): object[] | undefined {
  if (!hasManual) return undefined;
  const { key, rootPath } = MANUAL;
  const name = inLocale(['Care guide', 'Pflegeanleitung', 'Guide d’entretien'], call.locale);
  const uri = call.switches.attachmentLinks === 'root' ? rootPath : uriOf(call, 'attachments', key);
  return [{ type: 'Information', key, name, uri: false, link: { type: 'Link', title: name, uri } }];
}

export const attachmentRoutes = routes().get(`/attachments/${MANUAL.key}`, manualFile);
