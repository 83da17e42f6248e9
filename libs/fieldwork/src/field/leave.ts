import { untracked } from '@angular/core';
import type { ControlView } from './control-view';

/** Calls `left` when focus leaves the view as a whole, not when it moves between its parts. */
export function onLeave({ element, press }: ControlView, left: () => void): void {
  const page = element.ownerDocument;
  const hasFocus = (): boolean => element.contains(page.activeElement);

  const blurred = ({ relatedTarget }: FocusEvent): void => {
    if (element.contains(relatedTarget as Node | null)) return;
    // The window lost focus, to a file dialog or a password manager. The person will be back.
    if (hasFocus() && !page.hasFocus()) return;
    // Pressing a label takes focus away, and the click that follows gives it back.
    if (!press.afterClickIn(element, () => hasFocus() || left())) untracked(left);
  };
  element.addEventListener('blur', blurred, true);
}
