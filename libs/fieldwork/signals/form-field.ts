import {
  Directive,
  effect,
  ElementRef,
  inject,
  Injectable,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
  type ModelSignal,
  type WritableSignal,
} from '@angular/core';
import { NG_VALIDATORS, NgControl, type ValidationErrors, type Validator } from '@angular/forms';
import { FormField, transformedValue } from '@angular/forms/signals';
import { FieldAccessor, fieldNodeOf, intercept, type Errors } from 'ngx-fieldwork/internal';
import { explainWrongType } from './wrong-type';

/** Tells Signal Forms why a field's text cannot be read. */
@Injectable()
class ParseErrors implements Validator {
  readonly #injector = inject(Injector);
  readonly #causes = signal<Errors | undefined>(undefined);
  #parser?: WritableSignal<Errors | undefined>;
  /** From Angular 22 on, a binding runs the `NG_VALIDATORS` of its element. */
  #isRunAsValidator = false;

  validate(): ValidationErrors | null {
    const parse = this.#causes();
    return parse ? { parse } : null;
  }

  registerOnValidatorChange(): void {
    this.#isRunAsValidator = true;
  }

  set(causes: Errors | undefined): void {
    // A binding has one source of such errors, so a parser would switch the other validators off.
    if (this.#isRunAsValidator && this.#injector.get(NG_VALIDATORS).length > 1)
      return this.#causes.set(causes);
    if (causes) this.#parser ??= runInInjectionContext(this.#injector, failingParser);
    this.#parser?.set(causes);
  }
}

/**
 * Import it beside Angular's `FormField`. It makes text that a field cannot read an error of the
 * signal form, so that submit is blocked, and leads `focusBoundControl()` to the field's input.
 *
 * @example
 * imports: [FormField, FwFormField, FwNumberField]
 *
 * @example
 * <fw-number-field label="Age" [formField]="form.age" />
 */
@Directive({
  selector: '[formField]',
  providers: [ParseErrors, { provide: NG_VALIDATORS, useExisting: ParseErrors, multi: true }],
})
export class FwFormField {
  constructor() {
    const binding = inject(FormField, { self: true, optional: true });
    // `fwNumber` and `fwDate` become the value accessor as they are created, which this makes sure of.
    inject(FieldAccessor, { self: true, optional: true });
    const accessor = inject(NgControl, { self: true, optional: true })?.valueAccessor;
    // Any other input does both itself.
    if (!binding || !(accessor instanceof FieldAccessor)) return;
    intercept(binding, 'focus', (_, options) => accessor.focus(options));

    const element: Element = inject(ElementRef).nativeElement;
    const errors = inject(ParseErrors);
    const report = (causes: Errors | undefined): void => untracked(() => errors.set(causes));
    effect((onCleanup) => {
      const node = fieldNodeOf(binding.state);
      if (typeof ngDevMode === 'undefined' || ngDevMode) explainWrongType(element, node.firstValue);
      node.report = report;
      report(node.entry()?.causes);
      onCleanup(() => node.report === report && (node.report = undefined));
    });
  }
}

/** The only way that both majors have to report a parse error is to fail a parse. The causes are the text. */
function failingParser(): WritableSignal<Errors | undefined> {
  return transformedValue(signal(null) as unknown as ModelSignal<null>, {
    parse: (causes: Errors | undefined) =>
      causes ? { error: { kind: 'parse', payload: causes } } : {},
    format: (): Errors | undefined => undefined,
  });
}
