import { isServer } from 'lit';
import { withCode } from '../code.js';

const importGuards = (): Promise<typeof import('./guards.js')> => import('./guards.js');

/** For code that many pages load without needing the guards. */
export function needGuards(): void {
  if (!isServer) withCode(importGuards, ({ guardControls }) => guardControls());
}
