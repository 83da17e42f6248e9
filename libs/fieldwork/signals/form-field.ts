import {
  Directive,
  effect,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
  type ModelSignal,
  type WritableSignal,
} from '@angular/core';
import { NgControl } from '@angular/forms';
import { FormField, transformedValue } from '@angular/forms/signals';
import { FieldAccessor, fieldNodeOf, type Errors } from 'ngx-fieldwork/internal';

/**
 * Import it beside Angular's `FormField`. It makes text that a field cannot read an error of the
 * signal form, so that submit is blocked, and leads `focusBoundControl()` to the field's input.
 *
 * @example
 * imports: [FormField, FwFormField, FwNumberField]
 * // <fw-number-field label="Age" [formField]="form.age" />
 */
@Directive({ selector: '[formField]' })
export class FwFormField {
  constructor() {
    const binding = inject(FormField, { self: true, optional: true });
    const accessor = inject(NgControl, { self: true, optional: true })?.valueAccessor;
    // Any other input does both itself.
    if (!binding || !(accessor instanceof FieldAccessor)) return;
    binding.focus = (options) => accessor.focus(options);

    const injector = inject(Injector);
    let text: WritableSignal<Errors | undefined> | undefined;
    const report = (causes: Errors | undefined): void =>
      untracked(() => {
        if (causes) text ??= runInInjectionContext(injector, parseErrors);
        text?.set(causes);
      });

    effect((onCleanup) => {
      const node = fieldNodeOf(binding.state);
      node.report = report;
      report(untracked(() => node.unreadable())?.causes);
      onCleanup(() => node.report === report && (node.report = undefined));
    });
  }
}

/** The only public way to report a parse error is to fail a parse, so the causes are the text. */
function parseErrors(): WritableSignal<Errors | undefined> {
  return transformedValue(signal(null) as unknown as ModelSignal<null>, {
    parse: (causes: Errors | undefined) =>
      causes ? { error: { kind: 'parse', payload: causes } } : {},
    format: (): Errors | undefined => undefined,
  });
}
