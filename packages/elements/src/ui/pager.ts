// The product list has a pager of its own: with this one, a page of records would load the whole product list.
import { css, html, type TemplateResult } from 'lit';
import { translator } from '../runtime/language/translate.js';
import { button } from './button.js';
import { pagerTexts } from './pager.texts.js';

export interface Paging {
  /** From 1. */
  page: number;
  /** Missing where the server does not tell. */
  pages?: number;
  /** Stands in for `pages`. */
  hasMore?: boolean;
}

export const pagerStyles = css`
  .pager {
    display: flex;
    gap: 0.75em;
    align-items: center;
    justify-content: center;
    margin-top: 1.5em;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  .pager .button {
    padding-inline: 0.9em;
  }
  @container (max-width: 24em) {
    .pager {
      gap: 0.5em;
      justify-content: space-between;
      font-size: 0.875em;
    }
  }
`;

export const pageLabel = ({ page, pages = 0 }: Paging, language: string): string =>
  translator(pagerTexts, language)(pages ? 'pagerPageOf' : 'pagerPage', { page, pages });

/**
 * Needs `controlStyles` and `pagerStyles`.
 * @param goTo It must move the focus, since the pressed button may become disabled.
 */
export function pager(paging: Paging, language: string, goTo: (page: number) => void): TemplateResult {
  const t = translator(pagerTexts, language);
  const { page, hasMore, pages = hasMore ? page + 1 : page } = paging;
  const turn = (to: number, label: 'pagerPrevious' | 'pagerNext'): TemplateResult =>
    button(t(label), { look: 'outline', isDisabled: to < 1 || to > pages, onPress: () => goTo(to) });
  return html`<div class="pager" part="pager" role="group" aria-label=${t('pagerLabel')}>
    ${turn(page - 1, 'pagerPrevious')}
    <span>${pageLabel(paging, language)}</span>
    ${turn(page + 1, 'pagerNext')}
  </div>`;
}
