import { ChangeDetectorRef, inject, signal, untracked, type WritableSignal } from '@angular/core';
import { NgControl, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { focusInside } from 'ngx-fieldwork/internal';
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
  readonly value: WritableSignal<T | null> = signal(null);
  readonly formatLimit?: (limit: number) => string;
  onTouched?: () => void;

  /** The page may show the control's value without signals, and not all our listeners are Angular's. */
  private readonly changes = inject(ChangeDetectorRef);
  private readonly bindings = signal(0);
  private readonly parseError = new ParseError();
  private onChange?: (value: T | null) => void;
  private edited = false;

  constructor(private readonly field: FwFieldBase<T, C>) {
    this.formatLimit = field['formatLimit']?.bind(field);
  }

  control(): AbstractControl | null {
    // Angular registers its callbacks anew for each control, and only then exposes that control.
    return (this.bindings() && this.directive?.control) || null;
  }

  anchor(): string {
    return this.field['inputId']();
  }

  focus(options?: FocusOptions): void {
    focusInside(this.field.fwView.element, options);
  }

  flush(): void {
    this.field['settle']();
    // Under `updateOn: 'blur'`, only leaving moves an edit into the control.
    if (this.edited && this.control()?.updateOn === 'blur') handOver(() => this.onTouched?.());
  }

  handleEvent(blur: FocusEvent): void {
    handleBlur(this.field.fwView, blur, () => this.field['leave']());
  }

  bind(onChange: (value: T | null) => void): void {
    this.onChange = onChange;
    untracked(() => this.bindings.update((count) => count + 1));
    // A field that begins with its frame is drawn for as long as it lives.
    const view = this.field.fwView;
    if (!view.element.firstElementChild?.matches('.fw-frame')) view.follow();
  }

  write(value: T | null): void {
    this.parseError.clear();
    this.edited = false;
    untracked(() => this.value.set(value));
  }

  commit(value: T | null, parseErrors: ValidationErrors | null): void {
    this.parseError.set(this.control(), parseErrors);
    this.value.set(value);
    this.edited = true;
    handOver(() => this.onChange?.(value));
    this.changes.markForCheck();
  }

  touch(): void {
    const control = this.control();
    // A save that succeeded meanwhile has made Angular forget that there is an edit.
    if (this.edited && control?.updateOn === 'blur' && control.value !== this.value())
      control.markAsDirty();
    handOver(() => this.onTouched?.());
    this.changes.markForCheck();
  }

  destroy(): void {
    this.field.fwView.register(null);
    this.parseError.clear();
  }
}
