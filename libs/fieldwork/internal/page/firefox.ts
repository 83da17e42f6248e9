/** Only for how it talks to screen readers, which no feature test can tell. */
export function isFirefox(): boolean {
  return navigator.userAgent.includes('Firefox/');
}

/**
 * For moving focus out of a box whose text a submit may just have tidied. Within one frame, Firefox
 * reports the box's new caret after the move of focus, and that pulls Orca back into the box.
 */
export function afterCaret(moveFocus: () => void): void {
  if (isFirefox()) requestAnimationFrame(() => requestAnimationFrame(moveFocus));
  else moveFocus();
}
