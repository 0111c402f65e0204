import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    max-width: 66em;
    container-type: inline-size;
  }
  .layout,
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    align-items: start;
  }
  .layout {
    gap: 2em 3.5em;
  }
  .column {
    gap: 2em;
  }
  .column > * {
    max-width: none;
  }
  .alone .choosing,
  .alone icm-order-summary,
  .sign-in .choosing {
    display: none;
  }
  .ordering {
    gap: 1.15em;
  }
  :is(.ready, .loading) .ordering,
  .sign-in icm-order-summary {
    padding: 1.25em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--icm-summary-background, color-mix(in srgb, currentColor 2.5%, transparent));
  }
  .sign-in .ordering {
    gap: 2em 3.5em;
  }
  @container (min-width: 48em) {
    :is(.ready, .loading).layout,
    .sign-in .ordering {
      grid-template-columns: minmax(0, 1fr) clamp(21em, 42%, 26em);
    }
    :is(.ready, .loading) .ordering {
      position: sticky;
      top: var(--icm-sticky-top, 1em);
      padding: 1.5em;
    }
    .sign-in icm-place-order {
      order: -1;
    }
  }
`;
