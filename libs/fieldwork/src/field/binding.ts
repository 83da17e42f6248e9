import {
  ChangeDetectorRef,
  inject,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { NgControl, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { bump, focusInside } from 'ngx-fieldwork/internal';
import { handOver } from './accessor';
import type { FwFieldBase } from './field-base';
import { handleBlur } from './leave';
import { ParseError } from './parse-error';
import type { ViewSource } from './subject';

/**
 * Carries values between a field and its control, and answers the field's view. It has methods
 * where closures would do, as each closure costs memory in every field.
 */
export class Binding<T, C> implements ViewSource, EventListenerObject {
  readonly directive: NgControl | null = inject(NgControl, { self: true, optional: true });
  readonly formatLimit?: (limit: number) => string;
  onTouched?: () => void;
  shown: T | null = null;

  readonly #field: FwFieldBase<T, C>;
  /** The page may show the control's value without signals, and not all our listeners are Angular's. */
  readonly #changes = inject(ChangeDetectorRef);
  readonly #bindings = signal(0);
  readonly #parseError = new ParseError();
  #value?: WritableSignal<T | null>;
  #onChange?: (value: T | null) => void;
  #edited = false;

  constructor(field: FwFieldBase<T, C>) {
    this.#field = field;
    this.formatLimit = field['formatLimit']?.bind(field);
  }

  /** `shown` as a signal. It is made on first use, as many fields have no use for it. */
  get value(): Signal<T | null> {
    return (this.#value ??= signal(this.shown));
  }

  control(): AbstractControl | null {
    // Angular registers its callbacks anew for each control, and only then exposes that control.
    return (this.#bindings() && this.directive?.control) || null;
  }

  anchor(): string {
    return this.#field['inputId']();
  }

  focus(options?: FocusOptions): void {
    focusInside(this.#field.fwView.element, options);
  }

  flush(): void {
    this.#field['settle']();
    // Under `updateOn: 'blur'`, only leaving moves an edit into the control.
    if (this.#edited && this.control()?.updateOn === 'blur') handOver(() => this.onTouched?.());
  }

  handleEvent(event: Event): void {
    const { fwView } = this.#field;
    if (event.type === 'blur')
      return handleBlur(fwView, event as FocusEvent, () => this.#field['leave']());
    // After Back, a browser puts the earlier entries into a page as it shows, and may send no event.
    setTimeout(() => fwView.element.matches(':focus-within') || this.flush());
  }

  bind(onChange: (value: T | null) => void): void {
    this.#onChange = onChange;
    bump(this.#bindings);
  }

  write(value: T | null): void {
    this.#parseError.clear();
    this.#edited = false;
    this.#show(value);
  }

  /** After a write: a value that is not what the field shows for it must not be sent. */
  judge(control: AbstractControl): void {
    if (this.shown !== null && this.#field['canShowValue']?.(this.shown) === false)
      this.#parseError.set(control, { wrongType: { expected: 'other' } });
  }

  commit(value: T | null, parseErrors: ValidationErrors | null): void {
    this.#parseError.set(this.control(), parseErrors);
    this.#show(value);
    this.#edited = true;
    handOver(() => this.#onChange?.(value));
    this.#changes.markForCheck();
  }

  touch(): void {
    const control = this.control();
    // A save that succeeded meanwhile has made Angular forget that there is an edit.
    if (this.#edited && control?.updateOn === 'blur' && control.value !== this.shown)
      control.markAsDirty();
    handOver(() => this.onTouched?.());
    this.#changes.markForCheck();
  }

  destroy(): void {
    this.#field.fwView.register(null);
    this.#field.fwView.element.ownerDocument.defaultView?.removeEventListener('pageshow', this);
    this.#parseError.clear();
  }

  #show(value: T | null): void {
    this.shown = value;
    untracked(() => this.#value?.set(value));
  }
}
