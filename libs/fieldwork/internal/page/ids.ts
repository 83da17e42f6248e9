import { isPlatformServer } from '@angular/common';
import { APP_ID, DOCUMENT, inject, InjectionToken, PLATFORM_ID } from '@angular/core';

const COUNTER = /* @__PURE__ */ Symbol.for('ngx-fieldwork.ids');

/**
 * Makes ids. The count is kept on the document, so that apps on one page share it and each server
 * render starts afresh. Server ids differ from browser ids, as parts of a page may hydrate late.
 */
export const NEXT_ID = new InjectionToken<() => string>('Fieldwork ids', {
  factory: () => {
    const page = inject(DOCUMENT) as Document & { [COUNTER]?: number };
    const prefix = isPlatformServer(inject(PLATFORM_ID)) ? `fw-${inject(APP_ID)}-` : 'fw-';
    return () => prefix + (page[COUNTER] = (page[COUNTER] ?? 0) + 1);
  },
});
