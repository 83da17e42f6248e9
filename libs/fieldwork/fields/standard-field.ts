import { booleanAttribute, Directive, ElementRef, inject, input, output } from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFieldBase } from 'ngx-fieldwork';
import { onLeave } from 'ngx-fieldwork/internal';
import { explainIgnored } from './ignored';
import { InnerInput, type InputAttributes } from './inner-input';

/**
 * What each of the kit's fields extends: `FwFieldBase`, with what people expect of a native input.
 * Extend it to give a field of your own the same.
 *
 * @example
 * <fw-text-field label="Name" autofocus [formControl]="name" (blur)="lookUp()" />
 */
@Directive()
export abstract class FwStandardField<T, C = FormControl<T | null | undefined>> extends FwFieldBase<
  T,
  C
> {
  /* eslint-disable @angular-eslint/no-input-rename, @angular-eslint/no-output-rename, @angular-eslint/no-output-native --
     The members start with `fw`, so that none clashes with `focus()` or with one of a subclass. */
  /** Gives the input focus as it appears, and when a dialog around it opens. */
  readonly fwAutofocus = input(false, { alias: 'autofocus', transform: booleanAttribute });
  /** Any other attributes for the input, such as `{ spellcheck: false, 'data-testid': 'name' }`. */
  readonly fwInputAttributes = input<InputAttributes | undefined>(undefined, {
    alias: 'inputAttributes',
  });
  /** Focus has entered the field. A move between its parts does not count. */
  readonly fwFocus = output<FocusEvent>({ alias: 'focus' });
  /** Focus has left the field, and the control has what was typed. */
  readonly fwBlur = output<FocusEvent>({ alias: 'blur' });
  /* eslint-enable */

  readonly #inner = new InnerInput();
  #hasFocus: boolean;

  constructor() {
    super();
    if (typeof ngDevMode === 'undefined' || ngDevMode) explainIgnored(this);
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // Focus may have come before hydration.
    this.#hasFocus = host.contains(host.ownerDocument.activeElement);
    host.addEventListener('focusin', (event: FocusEvent) => {
      if (!this.#hasFocus) this.fwFocus.emit(event);
      this.#hasFocus = true;
    });
    onLeave((event) => {
      if (this.#hasFocus) this.fwBlur.emit(event);
      this.#hasFocus = false;
    });
  }

  /** @internal */
  // eslint-disable-next-line @angular-eslint/use-lifecycle-interface -- it is not in the public type
  ngOnChanges(): void {
    this.#inner.follow(this.fwInputAttributes(), this.fwAutofocus(), () => this.focus());
  }

  override ngOnDestroy(): void {
    super.ngOnDestroy();
    // An input that is removed loses focus, and an output must not emit once it is destroyed.
    this.#hasFocus = false;
  }
}
