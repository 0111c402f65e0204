import { css } from 'lit';

export const styles = css`
  :host { --_skeleton: 12em; max-width: 32em; }
`;
