import { html, nothing, type TemplateResult } from 'lit';
import type { Translate } from '../../../runtime/language/translate.js';
import type { columnsTexts } from './columns.texts.js';
import type { Column, Reading, Row, Sheet } from './reader/model.js';

type T = Translate<typeof columnsTexts>;

const PREVIEW_ROWS = 3;
const MAX_SHOWN_LENGTH = 32;
const MAX_LINE_LENGTH = 120;

export const shortened = (text: string, length = MAX_SHOWN_LENGTH): string =>
  text.length > length ? `${text.slice(0, length - 1).trimEnd()}…` : text;

/** As a spreadsheet names it: A to Z, then AA. */
const letterOf = (index: number): string =>
  (index < 26 ? '' : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export const columnName = ({ index, heading }: Column, t: T): string =>
  shortened(heading) || t('columnLetter', { letter: letterOf(index) });

/** The first rows, with the columns that are taken marked. */
export function renderPreview(sheet: Sheet, reading: Reading, t: T): TemplateResult {
  const roles = { sku: 'takenAsSku', quantity: 'takenAsQuantity', unit: 'takenAsUnit' } as const;
  const roleOf = ({ index }: Column): string | undefined =>
    (['sku', 'quantity', 'unit'] as const)
      .flatMap((role) => (reading[role] === index ? t(roles[role]) : []))
      .join(', ');
  // A phone shows three columns or so, and those must be the ones that matter.
  const matters = ({ index }: Column): number =>
    Number([sheet.reading.sku, sheet.reading.quantity, sheet.reading.unit, ...sheet.rivals].includes(index));
  const columns = sheet.columns.toSorted((a, b) => matters(b) - matters(a));
  const rows = sheet.rows.slice(0, PREVIEW_ROWS);
  const look = (column: Column): string => (roleOf(column) ? 'taken' : '');
  const heading = (column: Column): TemplateResult =>
    html`<th scope="col" class=${look(column)}>${roleOf(column) ? html`<span class="role">${roleOf(column)}</span> ` : nothing}<bdi>${columnName(column, t)}</bdi></th>`;
  const line = ({ cells }: Row): TemplateResult =>
    html`<tr>${columns.map((column) => html`<td class=${look(column)}><bdi>${shortened(cells[column.index] ?? '')}</bdi></td>`)}</tr>`;
  const more = sheet.rows.length - rows.length;
  return html`<div class="preview" part="preview" role="group" aria-label=${t('previewLabel')} tabindex="0">
      <table>
        <thead><tr>${columns.map(heading)}</tr></thead>
        <tbody>${rows.map(line)}</tbody>
      </table>
    </div>
    ${more ? html`<p class="aside muted">${t('moreRows', { count: more })}</p>` : nothing}`;
}

/** Nothing is dropped unseen. */
export function renderLeftOut(rows: Row[], t: T): unknown {
  if (!rows.length) return nothing;
  const line = ({ number, cells }: Row): TemplateResult =>
    html`<p><span class="muted">${t('leftOutRow', { number: String(number) })}</span> <bdi>${shortened(cells.filter(Boolean).join(' · '), MAX_LINE_LENGTH)}</bdi></p>`;
  return html`<details class="aside"><summary>${t('rowsLeftOut', { count: rows.length })}</summary>${rows.map(line)}</details>`;
}
