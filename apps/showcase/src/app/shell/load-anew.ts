import { Location } from '@angular/common';
import { DOCUMENT, inject } from '@angular/core';
import { Router, type NavigationError } from '@angular/router';

/**
 * Leaves a page whose files did not come to the browser, so that a link never seems dead: the site
 * may have been rebuilt, or the network be down. The first page is not loaded again, which could loop.
 */
export function loadAnew({ url }: NavigationError): void {
  if (inject(Router).lastSuccessfulNavigation())
    inject(DOCUMENT).location.assign(inject(Location).prepareExternalUrl(url));
}
