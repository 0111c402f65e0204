import type { OrderDetails } from '@icm-elements/core';
import type { OpenCheckout } from './checkout-section.js';

export const shownDetail = ({ drafts, purchase }: OpenCheckout, name: keyof OrderDetails): string =>
  drafts.get(name) ?? purchase[name] ?? '';

export async function saveDetail(open: OpenCheckout, name: keyof OrderDetails): Promise<true> {
  const { core, drafts, purchase } = open;
  const draft = drafts.get(name);
  const text = shownDetail(open, name).trim();
  if (text !== (purchase[name] ?? '') || core.isUnsaved(name)) await core.setDetail(name, text);
  drafts.markSaved(name, draft);
  return true;
}
