import { DestroyRef, DOCUMENT, inject, Injectable, NgZone } from '@angular/core';
import { withLazyCode } from 'ngx-fieldwork/internal';

/** Calls `holdDescription` for each input that gets focus, so that a new message is spoken once. */
@Injectable({ providedIn: 'root' })
export class HeldDescription {
  constructor() {
    const page = inject(DOCUMENT);
    // Focus may have come before the scripts did, or have moved within a shadow root.
    const types = ['focusin', 'keydown'];
    const handle = (event: Event): void => {
      const input = event.composedPath()[0] as Element;
      withLazyCode((code) => code?.holdDescription(input));
    };
    inject(NgZone).runOutsideAngular(() =>
      types.forEach((type) => page.addEventListener(type, handle, true)),
    );
    inject(DestroyRef).onDestroy(() =>
      types.forEach((type) => page.removeEventListener(type, handle, true)),
    );
  }
}
