import { Location } from '@angular/common';
import { DOCUMENT, inject, type Provider } from '@angular/core';
import { BEFORE_APP_SERIALIZED } from '@angular/platform-server';

/** Makes each page find the site's root from its own folder, so that one build works at any path. */
export const relativeAddresses: Provider = {
  provide: BEFORE_APP_SERIALIZED,
  multi: true,
  useFactory: () => {
    const [document, location] = [inject(DOCUMENT), inject(Location)];
    return (): void => {
      const root = location.prepareExternalUrl('/');
      for (const link of Array.from(document.querySelectorAll(`a[href^="${root}"]`)))
        link.setAttribute('href', link.getAttribute('href')?.slice(root.length) || './');

      const depth = location.path().split('/').filter(Boolean).length;
      document.querySelector('base')?.setAttribute('href', '../'.repeat(depth) || './');
    };
  },
};
