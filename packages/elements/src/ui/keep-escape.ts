/** For a dialog's `keydown`. The host's own modal, from which it may have opened, would close with it. */
export function keepEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape') event.stopPropagation();
}
