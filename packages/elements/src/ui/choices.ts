import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';

export interface Choice {
  key: string;
  /** Its whole name for screen readers. The rest describes it. */
  label: string;
  /** At the end of its row, such as a cost. */
  aside?: unknown;
  detail?: string;
  isDisabled?: boolean;
  /** What shows below it while it is chosen. */
  content?: () => unknown;
}

export interface ChoicesOptions {
  /** Unique in the shadow root. */
  name: string;
  labelledBy: string;
  messageId?: string;
  chosen: string | undefined;
  onChoose: (key: string) => unknown;
}

export const choicesStyles = css`
  .choices {
    display: grid;
  }
  .choice {
    position: relative;
    margin-top: -1px;
    border: 1px solid var(--_line);
  }
  /* The lines are translucent, and two on top of each other would be darker. */
  .choice:not(:first-child) {
    border-top-color: transparent;
  }
  .choice:first-child {
    margin-top: 0;
    border-start-start-radius: var(--_radius);
    border-start-end-radius: var(--_radius);
  }
  .choice:last-child {
    border-end-start-radius: var(--_radius);
    border-end-end-radius: var(--_radius);
  }
  .choice.chosen {
    z-index: 1;
    border-color: var(--icm-accent, currentColor);
  }
  .choice-row {
    position: relative;
    display: grid;
    grid-template-columns: auto 1fr auto;
    gap: 0 0.75em;
    padding: 0.85em 1em;
    border-radius: inherit;
  }
  .chosen > .choice-row {
    background: color-mix(in srgb, var(--icm-accent, currentColor) 5%, transparent);
  }
  .choice-row label {
    font-weight: 600;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  /* The whole row is the target, and only the name is the label. */
  .choice-row label::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .choice-row input {
    z-index: 1;
  }
  .choice-row :disabled + label {
    color: var(--_muted);
    font-weight: 400;
    cursor: default;
  }
  .choice-detail {
    grid-column: 2 / -1;
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .choice-content {
    padding: 1em;
    border-top: 1px solid var(--_line);
  }
`;

/** Radios as one stack of rows. Needs `formStyles` and `choicesStyles`. */
export function choices(
  all: Choice[],
  { name, labelledBy, messageId, chosen, onChoose }: ChoicesOptions,
): TemplateResult {
  const row = ({ key, label, aside, detail, isDisabled, content }: Choice, index: number): TemplateResult => {
    const id = `${name}-${index}`;
    const isChosen = key === chosen;
    const more = isChosen && content?.();
    return html`<div class="choice ${isChosen ? 'chosen' : ''}" part="choice">
      <div class="choice-row">
        <input type="radio" id=${id} name=${name} value=${key} aria-describedby="${id}-aside ${id}-detail" .checked=${live(isChosen)} ?disabled=${isDisabled} @change=${() => onChoose(key)} />
        <label for=${id}>${label}</label>
        <span id="${id}-aside">${aside}</span>
        <span id="${id}-detail" class="choice-detail muted">${detail}</span>
      </div>
      ${more ? html`<div class="choice-content">${more}</div>` : nothing}
    </div>`;
  };
  return html`<div class="choices" role="radiogroup" aria-labelledby=${labelledBy} aria-describedby=${messageId ?? nothing}>${repeat(all, ({ key }) => key, row)}</div>`;
}
