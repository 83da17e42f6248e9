import { untracked } from '@angular/core';
import type { ControlValueAccessor, NgControl } from '@angular/forms';
import { FieldAccessor, nodeBeingBound } from 'ngx-fieldwork/internal';
import { isHandingOver, type Binding } from './binding';

/**
 * Stands between Angular and a field, and drops echoes. Stores, and Signal Forms in Angular 21,
 * write each edit back. Shown again, "1." would become "1", and the next key would make it 15.
 */
export class Accessor<T> extends FieldAccessor implements ControlValueAccessor {
  private dropped = false;

  constructor(
    private readonly directive: NgControl,
    private readonly field: ControlValueAccessor & FieldAccessor,
    private readonly binding: Binding<T>,
    private readonly page: Document,
  ) {
    super();
  }

  writeValue(value: unknown): void {
    // A reset makes the control pristine before it writes.
    this.dropped =
      value === this.binding.shown &&
      !!this.directive.dirty &&
      (isHandingOver() ||
        !!untracked(() => this.binding.node())?.echoesEdits ||
        !!this.page.activeElement?.matches('input,textarea,select'));
    if (!this.dropped) this.field.writeValue(value);
  }

  registerOnChange(onChange: (value?: unknown) => void): void {
    // Angular also unbinds this way, with a callback that takes nothing.
    const isBinding = onChange.length > 0;
    // That was no echo, but the first value of another control.
    if (this.dropped && isBinding) this.field.writeValue(this.binding.shown);
    this.field.registerOnChange(onChange);
    // At once, so that the validation which ends the binding knows of a value that cannot be shown.
    untracked(() => this.binding.attach(isBinding ? nodeBeingBound(this.directive) : null));
  }

  registerOnTouched(onTouched: unknown): void {
    this.field.registerOnTouched(onTouched);
  }

  setDisabledState(disabled: boolean): void {
    this.field.setDisabledState?.(disabled);
  }

  focus(options?: FocusOptions): void {
    this.field.focus(options);
  }
}
