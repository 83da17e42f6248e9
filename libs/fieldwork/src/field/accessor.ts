import type {
  AbstractControl,
  ControlValueAccessor,
  FormControlName,
  NgControl,
} from '@angular/forms';
import { spareLargeGroup, trackRuns, watch } from 'ngx-fieldwork/internal';

let handingOver = 0;

/** Runs a callback by which a field hands an edit to its control. */
export function handOver(callback: () => void): void {
  handingOver++;
  try {
    callback();
  } finally {
    handingOver--;
  }
}

/**
 * Stands between Angular and a field, and drops echoes. Stores, and Signal Forms in Angular 21,
 * write each edit back. Shown again, "1." would become "1", and the next key would make it 15.
 */
export class Accessor implements ControlValueAccessor {
  private dropped = false;
  private control?: AbstractControl;

  constructor(
    private readonly directive: NgControl,
    private readonly field: ControlValueAccessor,
    private readonly binding: { readonly shown: unknown; judge(control: AbstractControl): void },
    private readonly page: Document,
  ) {
    if (this.isSignalField()) {
      watch(directive.control as AbstractControl).rewrite = () => this.write(directive.value);
    }
  }

  writeValue(value: unknown): void {
    // A reset makes the control pristine before it writes.
    this.dropped =
      value === this.binding.shown &&
      !!this.directive.dirty &&
      (handingOver > 0 ||
        this.isSignalField() ||
        !!this.page.activeElement?.matches('input,textarea,select'));
    if (!this.dropped) this.write(value);
  }

  registerOnChange(onChange: (value?: unknown) => void): void {
    // That was no echo, but the first value of another control.
    if (this.dropped) this.field.writeValue(this.binding.shown);
    this.field.registerOnChange(onChange);

    // Angular is about to revalidate the new control, which `formControlName` does not expose yet.
    const directive = this.directive as FormControlName;
    const control = directive.formDirective?.getControl(directive) ?? directive.control;
    // It also unbinds this way, with a callback that takes nothing.
    this.control = onChange.length ? control : undefined;
    if (!this.control) return;
    this.binding.judge(control);
    trackRuns(control);
    spareLargeGroup(control);
  }

  registerOnTouched(onTouched: unknown): void {
    this.field.registerOnTouched(onTouched);
  }

  setDisabledState(disabled: boolean): void {
    this.field.setDisabledState?.(disabled);
  }

  private write(value: unknown): void {
    this.field.writeValue(value);
    if (this.control) this.binding.judge(this.control);
  }

  /** Only the stand-in of Signal Forms is its own control. */
  private isSignalField(): boolean {
    return (this.directive.control as unknown) === this.directive;
  }
}
