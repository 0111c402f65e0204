import { css } from 'lit';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { formStyles } from '../../../ui/form.styles.js';
import { noticeStyles } from '../../../ui/notice.styles.js';

/** For the forms in which customers keep their details. Their buttons stand in `.buttons`. */
export const detailsStyles = [
  baseStyles,
  controlStyles,
  fieldStyles,
  formStyles,
  noticeStyles,
  css`
    :host { display: block; line-height: 1.4; text-align: start; }
    form { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.25em; max-width: 32em; }
    fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
    legend { margin-bottom: 0.6em; padding: 0; font-size: 1.125em; font-weight: 650; }
    * + fieldset { margin-top: 0.4em; }
    p { margin: 0; }
    .buttons { display: flex; flex-wrap: wrap; gap: 0.5em; }
    @container (max-width: 30em) {
      .buttons > * { flex: auto; }
    }
    #status { max-width: 32em; }
    #status .message { margin-top: 0.75em; font-size: 1em; }
  `,
];
