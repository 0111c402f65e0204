import type { Facet, FacetEntry, Swatch } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Translate } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { checkbox } from '../../../ui/checkbox.js';
import { selectField } from '../../../ui/select-field.js';
import type { productFiltersTexts } from './product-filters.texts.js';

export interface FacetView {
  facet: Facet;
  /** Unique in the shadow root. */
  id: string;
  t: Translate<typeof productFiltersTexts>;
  language: string;
  isExpanded: boolean;
  /** The entry that was clicked last, which stays in view beyond the limit. */
  lastKey?: string;
  isSelected: (entry: FacetEntry) => boolean;
  /** Makes a category a link instead of a control. */
  linkTo?: (entry: FacetEntry) => string | undefined;
  onChoose: (entry: FacetEntry, isSelected: boolean) => void;
  onExpand: () => void;
}

const MAX_INDENT = 4;

/** A colour is an SVG's fill, so that it is never part of a style, and shows in forced colours too. */
function swatchOf({ color, imageUrl }: Swatch): TemplateResult {
  return imageUrl
    ? html`<img class="dot" part="swatch" src=${imageUrl} alt="" loading="lazy" />`
    : html`<svg class="dot" part="swatch" viewBox="0 0 1 1" aria-hidden="true"><rect width="1" height="1" fill=${color!}></rect></svg>`;
}

function renderEntry(view: FacetView, entry: FacetEntry): TemplateResult {
  const { facet, language } = view;
  const { label, count, swatch, level } = entry;
  const isChecked = view.isSelected(entry);
  const isTree = facet.display === 'tree';
  const isRadio = !facet.isMultiple && !isTree && facet.display !== 'checkbox';
  const countId = count === undefined ? undefined : `${view.id}-count-${facet.entries.indexOf(entry)}`;
  const href = isTree && !isChecked && view.linkTo?.(entry);
  const control = href
    ? html`<a class="check" href=${href}>${label}</a>`
    : checkbox([swatch && swatchOf(swatch), label], {
        name: view.id,
        part: isTree ? 'category' : 'choice',
        isRadio,
        isChecked,
        messageId: countId,
        onChange: (isOn) => view.onChoose(entry, isOn),
      });
  // A radio that is checked reports no change, yet a second click should take it back.
  const onClick = ({ target }: Event): unknown =>
    isRadio && isChecked && target instanceof HTMLInputElement && view.onChoose(entry, false);
  const classes = `level-${Math.min(level, MAX_INDENT)}${swatch ? ' pictured' : ''}${isChecked ? ' on' : ''}`;
  return html`<li part="entry" class=${classes} @click=${onClick}>
    ${control}${countId ? html`<span class="count muted" part="count" id=${countId}>${count!.toLocaleString(language)}</span>` : nothing}
  </li>`;
}

function renderEntries(view: FacetView): TemplateResult {
  const { facet, t, isExpanded } = view;
  const { entries, limit = Infinity } = facet;
  const first = entries.filter((entry, index) => index < limit || view.isSelected(entry) || entry.key === view.lastKey);
  const label = isExpanded ? t('filterShowFewer') : t('filterShowAll', { count: entries.length });
  return html`<ul class=${facet.display}>${repeat(
    isExpanded ? entries : first,
    ({ key }) => key,
    (entry) => renderEntry(view, entry),
  )}</ul>
    ${first.length < entries.length ? button(label, { look: 'link', part: 'more', name: `${label}: ${facet.name}`, onPress: view.onExpand }) : nothing}`;
}

function renderSelect({ facet, id, t, language, isSelected, onChoose }: FacetView): TemplateResult {
  const { entries, name } = facet;
  const chosen = entries.find(isSelected);
  const onChange = (value: string): void => {
    const entry = entries.find(({ key }) => key === value);
    if (entry ?? chosen) onChoose((entry ?? chosen)!, Boolean(entry));
  };
  return selectField(
    { id, label: name, placeholder: t('filterAny'), value: chosen?.key ?? '', onChange },
    entries.map(({ key, label, count }) => ({
      value: key,
      label: count === undefined ? label : `${label} (${count.toLocaleString(language)})`,
    })),
  );
}

export function renderFacet(view: FacetView): TemplateResult {
  const { facet, t } = view;
  const isDropdown = facet.display === 'dropdown';
  if (isDropdown && !facet.isMultiple) return html`<div class="facet" part="facet">${renderSelect(view)}</div>`;
  const chosen = facet.entries.filter(view.isSelected).map(({ label }) => label);
  // A select for several values would need a modifier key for each click.
  const content = isDropdown
    ? html`<details><summary class="select">${chosen.join(', ') || t('filterAny')}</summary>${renderEntries(view)}</details>`
    : renderEntries(view);
  return html`<div class="facet" part="facet"><fieldset><legend class="label" part="label">${facet.name}</legend>${content}</fieldset></div>`;
}
