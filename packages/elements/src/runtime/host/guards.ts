import { isServer } from 'lit';
import { pagePart } from '../runtime.js';
import { adaptToFrame } from './in-frame.js';
import { keepTyping } from './keep-typing.js';
import { keepPressesFromLinks } from './linked-teasers.js';

/** Keeps the host's listeners, links and frame from spoiling our controls. */
export function guardControls(): void {
  if (isServer) return;
  pagePart('host guards', () => {
    keepTyping();
    keepPressesFromLinks();
    if (top !== self) adaptToFrame();
  });
}
