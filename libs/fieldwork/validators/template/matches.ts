import { Directive, forwardRef, input, type OnChanges } from '@angular/core';
import {
  AbstractControl,
  NG_VALIDATORS,
  type AbstractControlDirective,
  type ValidationErrors,
} from '@angular/forms';
import { isEmpty, lineage, note, Probe, same } from 'ngx-fieldwork/internal';
import { Dependencies } from '../rules/dependencies';
import { revalidate } from '../rules/revalidate';

/**
 * `matches` for template-driven forms. It takes a control, its `ngModel`, or a name, which is
 * looked for in the control's own group and then further out.
 *
 * @example
 * <input name="confirm" ngModel fwMatches="password" />
 */
@Directive({
  selector: '[fwMatches]',
  providers: [{ provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => FwMatches) }],
})
export class FwMatches implements OnChanges {
  /** The control to match. */
  readonly fwMatches = input.required<string | AbstractControl | AbstractControlDirective>();

  #control?: AbstractControl;
  #changed?: () => void;
  readonly #dependencies = new Dependencies(
    (source) => this.#control && revalidate(this.#control, source),
  );

  ngOnChanges(): void {
    this.#changed?.();
  }

  /** For Angular only. */
  validate(control: AbstractControl): ValidationErrors | null {
    if (control instanceof Probe || isEmpty(control.value)) return null;
    this.#control = control;
    return this.#dependencies.record((read) => {
      const ref = this.fwMatches();
      // A control that is known by name may register later, or be replaced.
      if (typeof ref === 'string') read(control.root);
      const other = find(ref, control);
      if (other && same(control.getRawValue(), read(other))) return null;
      note(control, { others: { matches: [other ?? `${ref}`] } });
      return { matches: true };
    });
  }

  /** For Angular only. */
  registerOnValidatorChange(changed: () => void): void {
    this.#changed = changed;
  }
}

function find(
  ref: string | AbstractControl | AbstractControlDirective,
  from: AbstractControl,
): AbstractControl | null | undefined {
  if (typeof ref !== 'string') return ref instanceof AbstractControl ? ref : ref.control;
  return lineage(from.parent)
    .map((group) => group.get(ref))
    .find((found) => found && found !== from);
}
