import {
  DestroyRef,
  Directive,
  effect,
  inject,
  signal,
  untracked,
  type ModelSignal,
} from '@angular/core';
import { NgControl, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { transformedValue } from '@angular/forms/signals';
import { listen, watch } from 'ngx-fieldwork/internal';

/**
 * Import it beside Angular's `FormField`. It makes text that a field cannot read an error of the
 * signal form, so that submit is blocked, and clears that text on reset.
 *
 * @example
 * imports: [FormField, FwFormField, FwNumberField]
 * // <fw-number-field label="Age" [formField]="form.age" />
 */
@Directive({ selector: '[formField]' })
export class FwFormField {
  constructor() {
    const control = inject(NgControl, { self: true, optional: true })?.control as
      AbstractControl | undefined;
    const state = control && watch(control);
    // Any other input reports its own parse errors.
    if (!state?.rewrite || !control) return;

    // The only public way to report a parse error is to fail a parse, so the causes are the text.
    const causes = transformedValue(signal(null) as unknown as ModelSignal<null>, {
      parse: (raw: ValidationErrors | null) => (raw ? { error: { kind: 'parse' } } : {}),
      format: (): ValidationErrors | null => null,
    });
    inject(DestroyRef).onDestroy(listen(control, () => causes.set(state.unreadable ?? null)));

    // A reset leaves the value empty as it was, so nothing else tells the field.
    effect(() => {
      if (!control.dirty && state.unreadable) untracked(() => state.rewrite?.());
    });
  }
}
