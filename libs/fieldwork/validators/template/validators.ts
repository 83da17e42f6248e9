import { Directive, forwardRef, input, type OnChanges } from '@angular/core';
import {
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  Validators,
  type AbstractControl,
  type AsyncValidatorFn,
  type ValidationErrors,
  type ValidatorFn,
} from '@angular/forms';
import { of } from 'rxjs';
import { validateTogether } from '../validate-together';

/**
 * Attaches any validators to an `ngModel` or `ngModelGroup`, and revalidates when they change.
 * Create them in the class: a call in the template would make new ones at each check.
 *
 * @example
 * <input name="user" ngModel [fwValidators]="[isRequired, isShort]" [fwAsyncValidators]="isFree" />
 */
@Directive({
  selector: '[fwValidators], [fwAsyncValidators]',
  providers: [
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => FwValidators) },
    {
      provide: NG_ASYNC_VALIDATORS,
      multi: true,
      deps: [forwardRef(() => FwValidators)],
      useFactory:
        (directive: FwValidators): AsyncValidatorFn =>
        (control) =>
          Validators.composeAsync([directive.fwAsyncValidators() ?? []].flat())?.(control) ??
          of(null),
    },
  ],
})
export class FwValidators implements OnChanges {
  /** One validator or several. */
  readonly fwValidators = input<ValidatorFn | readonly ValidatorFn[] | null>();
  /** One async validator or several. */
  readonly fwAsyncValidators = input<AsyncValidatorFn | readonly AsyncValidatorFn[] | null>();

  #changed?: () => void;

  ngOnChanges(): void {
    this.#changed?.();
  }

  /** For Angular only. */
  validate(control: AbstractControl): ValidationErrors | null {
    return validateTogether(control, [this.fwValidators() ?? []].flat());
  }

  /** For Angular only. */
  registerOnValidatorChange(changed: () => void): void {
    this.#changed = changed;
  }
}
