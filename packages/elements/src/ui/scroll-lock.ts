/**
 * Keeps the page from scrolling, and from shifting as its scroll bar goes. Returns the function that ends that. As an
 * animation, it leaves the host's own styles alone, which a closing menu may be resetting at the same time.
 */
export function lockScrolling(): () => void {
  const { documentElement: root, body } = document;
  const { overflowX, overflowY, paddingInlineEnd } = getComputedStyle(root);
  const bar = innerWidth - root.clientWidth;
  const hold = (element: Element, styles: Keyframe): Animation => element.animate([styles, styles], { fill: 'both' });
  const holds = [
    // The viewport takes its overflow from the body, unless the root has one of its own.
    hold(overflowX === 'visible' && overflowY === 'visible' ? body : root, {
      overflowX: 'hidden',
      overflowY: 'hidden',
    }),
    hold(root, { paddingInlineEnd: `calc(${paddingInlineEnd} + ${bar}px)` }),
  ];
  return () => holds.forEach((each) => each.cancel());
}
