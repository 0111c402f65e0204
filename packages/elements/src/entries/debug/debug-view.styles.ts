import { css } from 'lit';

export const styles = css`
  :host { all: initial; font: 14px/1.4 system-ui, sans-serif; }
  .marker, .number { display: grid; flex: none; place-content: center; width: 22px; height: 22px; border-radius: 50%; background: #c4170c; color: #fff; font-size: 12px; font-weight: 700; }
  .marker { position: fixed; z-index: 2147483646; margin: -14px; box-shadow: 0 0 0 2px #fff; pointer-events: none; }
  details { position: fixed; inset: auto 12px 12px auto; z-index: 2147483647; box-sizing: border-box; width: min(420px, 100vw - 24px); max-height: 45vh; overflow: auto; border: 1px solid #0003; border-radius: 10px; background: #fff; box-shadow: 0 8px 30px #0004; color: #1f2328; }
  summary { padding: 10px 14px; font-weight: 600; cursor: pointer; }
  ol { margin: 0; padding: 0; list-style: none; }
  button { display: flex; gap: 10px; width: 100%; padding: 10px 14px; border: 0; border-top: 1px solid #0002; background: none; color: inherit; font: inherit; overflow-wrap: anywhere; text-align: start; cursor: pointer; }
  button:hover { background: #0000000a; }
  :focus-visible { outline: 2px solid #1f2328; outline-offset: -2px; }
  code, .message { display: block; }
  code { color: #57606a; font-size: 12px; }
`;
