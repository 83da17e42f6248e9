import { untracked } from '@angular/core';
import type { ControlView } from './control-view';

/**
 * For each `blur` captured on a view. Calls `left` if focus has left the view as a whole, and not
 * if it moved between its parts.
 */
export function handleBlur(
  { element, press }: ControlView,
  { relatedTarget }: FocusEvent,
  left: () => void,
): void {
  const page = element.ownerDocument;
  const hasFocus = (): boolean => element.contains(page.activeElement);

  if (element.contains(relatedTarget as Node | null)) return;
  // The window lost focus, to a file dialog or a password manager. The person will be back.
  if (hasFocus() && !page.hasFocus()) return;
  // Pressing a label takes focus away, and the click that follows gives it back.
  if (!press.afterClickIn(element, () => hasFocus() || left())) untracked(left);
}
