import { css } from 'lit';

export const styles = css`
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    justify-content: space-between;
  }
  @container (max-width: 24em) {
    .tools .button {
      flex: 1 1 100%;
    }
  }
  .opened {
    max-width: 56em;
  }
  icm-order {
    margin-top: 1.25em;
  }
`;
