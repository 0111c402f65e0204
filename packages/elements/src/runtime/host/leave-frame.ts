import { logOnce } from '../report.js';

/** Goes to the address in the whole window, or in a new tab where a frame may not. Returns whether either worked. */
export function leaveFor(url: string): boolean {
  try {
    (top ?? self).location.href = url;
    return true;
  } catch {
    // The frame's sandbox forbids it.
  }
  const tab = window.open(url);
  if (tab) tab.opener = null;
  else
    logOnce(
      'error',
      'This frame may not open the shop. Add allow-top-navigation-by-user-activation to its sandbox attribute, ' +
        'or allow-popups and allow-popups-to-escape-sandbox.',
    );
  return Boolean(tab);
}
