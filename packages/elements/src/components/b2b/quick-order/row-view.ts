import { formatMoney } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { translator } from '../../../runtime/language/translate.js';
import { CLOSE, icon } from '../../../ui/icons.js';
import { figure, skeleton } from '../../../ui/templates.js';
import type { OrderRow, Verdict } from './order-row.js';
import { quickOrderTexts } from './quick-order.texts.js';

export interface RowView {
  row: OrderRow;
  verdict: Verdict;
  number: number;
  language: string;
  isLocked: boolean;
  type: (field: 'sku' | 'quantity', text: string) => void;
  lookUp: () => void;
  remove: () => void;
}

export function renderRow({ row, verdict, number, language, isLocked, type, lookUp, remove }: RowView): TemplateResult {
  const t = translator(quickOrderTexts, language);
  const problem = verdict.kind === 'problem' ? verdict : undefined;
  const product = verdict.kind === 'good' || problem ? row.context?.peek('details')?.value : undefined;
  const name = product?.sku === row.skuText.trim() || verdict.kind === 'good' ? product?.name : undefined;
  const amount = verdict.kind === 'good' ? row.amount : undefined;
  const field = (kind: 'sku' | 'quantity', label: string, value: string): TemplateResult =>
    html`<input class="input ${kind}" part=${kind} aria-label="${label} ${number}" inputmode=${kind === 'sku' ? nothing : 'decimal'} autocomplete="off" autocapitalize="none" spellcheck="false" aria-invalid=${problem?.field === kind} aria-describedby="verdict-${number}" ?readonly=${isLocked} .value=${live(value)} @input=${(event: Event) => type(kind, (event.target as HTMLInputElement).value)} @change=${lookUp} />`;
  return html`<li part="row">
    ${field('sku', t('orderSku'), row.skuText)}${field('quantity', t('orderQuantity'), row.shownQuantity(language))}
    <span class="verdict" id="verdict-${number}">
      <span>
        ${verdict.kind === 'checking' ? skeleton : nothing}${name ? html`<bdi part="name">${name}</bdi>` : nothing}
        ${problem ? html`<span class="error" part="problem">${row.origin ? `${t('rowNumber', { number: String(row.origin) })} ` : nothing}${problem.text}</span>` : nothing}
      </span>
      ${amount ? figure(formatMoney(amount, language), 'price') : nothing}
    </span>
    <button type="button" class="remove" aria-label=${t('removeRow', { number })} ?hidden=${verdict.kind === 'blank'} ?disabled=${isLocked} @click=${remove}>${icon(CLOSE)}</button>
  </li>`;
}
