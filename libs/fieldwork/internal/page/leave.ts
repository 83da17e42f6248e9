import { ElementRef, inject, untracked } from '@angular/core';
import { Press } from './press';

/**
 * Calls `left` when focus has left the host as a whole, and not when it moves between its parts.
 * Call it in an injection context.
 */
export function onLeave(left: (event: FocusEvent) => void): void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const press = inject(Press);
  const handle = (event: FocusEvent): void => {
    const page = host.ownerDocument;
    const hasFocus = (): boolean => host.contains(page.activeElement);
    if (host.contains(event.relatedTarget as Node | null)) return;
    // The window lost focus, to a file dialog or a password manager. The person will be back.
    if (hasFocus() && !page.hasFocus()) return;
    // Pressing a label takes focus away, and the click that follows gives it back.
    if (!press.afterClickIn(host, () => hasFocus() || left(event))) untracked(() => left(event));
  };
  host.addEventListener('blur', handle, true);
}
