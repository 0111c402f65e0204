import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import type { Translate } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { icon, WARNING } from '../../../ui/icons.js';
import type { columnsTexts } from './columns.texts.js';
import type { ImportedList } from './imported-list.js';
import { columnName, renderLeftOut, renderPreview, shortened } from './preview-view.js';
import { twoWayQuantity } from './reader/entries.js';
import type { Reading, Sheet } from './reader/model.js';

type T = Translate<typeof columnsTexts>;
type Option = [value: string, label: string];

export interface ColumnsView {
  list: ImportedList;
  t: T;
  isLocked: boolean;
  /** After the shopper has changed the sheet or the reading. */
  changed: () => void;
  confirm: () => void;
  discard: () => void;
}

const NONE = 'none';

interface Choice {
  id: string;
  label: string;
  options: Option[];
  /** Missing while it is open. */
  value?: string;
  isInvalid?: boolean;
  choose: (value: string) => void;
}

function renderChoice({ id, label, options, value, isInvalid, choose }: Choice, view: ColumnsView): TemplateResult {
  const onChange = ({ target }: Event): void => {
    choose((target as HTMLSelectElement).value);
    view.changed();
  };
  const option = ([each, text]: Option): TemplateResult =>
    html`<option value=${each} ?selected=${each === value} .selected=${live(each === value)}>${text}</option>`;
  return html`<div>
    <label class="label" for=${id}>${label}</label>
    <span class="select"><select id=${id} aria-invalid=${Boolean(isInvalid && view.list.isIncomplete)} aria-describedby="columns-error" ?disabled=${view.isLocked} @change=${onChange}>
      ${value === undefined ? html`<option value="" disabled selected>${view.t('columnOpen')}</option>` : nothing}
      ${options.map(option)}
    </select></span>
  </div>`;
}

function choicesOf(sheet: Sheet, reading: Reading, t: T): Choice[] {
  const columns = sheet.columns.map((column): Option => [
    String(column.index),
    `${columnName(column, t)}${column.values[0] ? ` (${shortened(column.values.slice(0, 2).join(', '))})` : ''}`,
  ]);
  const column = (role: 'sku' | 'quantity' | 'unit', label: string, none?: string): Choice => ({
    id: `${role}-column`,
    label,
    options: none ? [...columns, [NONE, none]] : columns,
    value: reading[role] === undefined ? undefined : String(reading[role] ?? NONE),
    isInvalid: reading[role] === undefined || (role !== 'unit' && reading.sku === reading.quantity),
    choose: (value) => Object.assign(reading, { [role]: value === NONE ? null : Number(value) }),
  });
  const choices = [column('sku', t('skuColumn')), column('quantity', t('quantityColumn'), t('noQuantityColumn'))];
  if (sheet.reading.unit !== null) choices.push(column('unit', t('unitColumn'), t('noUnitColumn')));
  const number = twoWayQuantity(sheet, reading);
  if (!number) return choices;
  const separator: Choice = {
    id: 'separator',
    label: t('separatorLabel', { number }),
    options: [
      ['decimals', t('separatorDecimals', { number: number.replace(/[.,]?0+$/, '') })],
      ['thousands', t('separatorThousands', { number: number.replace(/\D/, '') })],
    ],
    value: reading.separator,
    choose: (value) => (reading.separator = value as Reading['separator']),
  };
  return [...choices, separator];
}

function questionOf({ sheet, reading: { sku, quantity } }: ImportedList): Parameters<T>[0] {
  if (!sheet) return 'sheetUnclear';
  if (sku === undefined) return quantity === undefined ? 'columnsUnclear' : 'skuColumnUnclear';
  return quantity === undefined ? 'quantityColumnUnclear' : 'columnsToConfirm';
}

/** Shows which columns of a list were taken, or asks for them. */
export function renderColumns(view: ColumnsView): TemplateResult {
  const { list, t, isLocked } = view;
  const { sheets, sheet, reading, rows, outcome } = list;
  const sheetChoice: Choice = {
    id: 'sheet',
    label: t('sheetLabel'),
    options: sheets.map(({ name }, index) => [String(index), name!]),
    value: sheet && String(sheets.indexOf(sheet)),
    isInvalid: !sheet,
    choose: (value) => list.chooseSheet(Number(value)),
  };
  return html`<div class="columns ${rows ? '' : 'asking'}" part="columns" role="group" aria-labelledby="list-name">
    <div class="summary" tabindex="-1">
      <strong id="list-name"><bdi>${list.fileName ?? t('pastedList')}</bdi></strong>
      <p>${rows ? t('columnsTaken', { count: rows.length }) : html`${icon(WARNING)}<span>${t(questionOf(list))}</span>`}</p>
    </div>
    <div class="choices">
      ${sheets.length > 1 ? renderChoice(sheetChoice, view) : nothing}
      ${keyed(sheet, sheet && choicesOf(sheet, reading, t).map((choice) => renderChoice(choice, view)))}
    </div>
    ${sheet ? renderPreview(sheet, reading, t) : nothing}
    ${renderLeftOut(outcome?.leftOut ?? sheet?.leftOut ?? [], t)}
    <div id="columns-error" role="alert">${list.isIncomplete ? html`<p class="error">${t(sheet ? 'columnsIncomplete' : 'sheetIncomplete')}</p>` : nothing}</div>
    <div class="tools">
      ${rows ? nothing : button(t('useColumns'), { part: 'use-columns', isBusy: isLocked, onPress: view.confirm })}
      ${button(t('discardList'), { look: 'link', isBusy: isLocked, onPress: view.discard })}
    </div>
  </div>`;
}
