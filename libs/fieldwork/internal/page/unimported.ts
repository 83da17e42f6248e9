import { afterNextRender, ElementRef, inject } from '@angular/core';

// Angular accepts a plain attribute that matches no directive, so a missing import is silent.
// All of this is for development builds.

const SILENT = ['fwGuard', 'fwDraft'] as const;
/** For each form, the attributes that have their directive, or that were warned of. */
const accounted = new WeakMap<Element, Set<string>>();

function account(form: Element, attribute: string): void {
  accounted.set(form, (accounted.get(form) ?? new Set<string>()).add(attribute));
}

/** Call it in the constructor of the attribute's directive. */
export function noteImported(attribute: (typeof SILENT)[number]): void {
  account(inject(ElementRef).nativeElement, attribute);
}

/** Warns of attributes that do nothing, on the form around the caller. Call it in an injection context. */
export function warnOfUnimported(): void {
  const element: Element = inject(ElementRef).nativeElement;
  afterNextRender(() => {
    const form = element.closest('form');
    for (const attribute of SILENT) {
      if (!form?.hasAttribute(attribute) || accounted.get(form)?.has(attribute)) continue;
      account(form, attribute);
      console.warn(
        `Fieldwork: ${attribute} does nothing here. Import F${attribute.slice(1)} from 'ngx-fieldwork/drafts'.`,
      );
    }
  });
}
