import { CdkStep } from '@angular/cdk/stepper';
import { ChangeDetectionStrategy, Component, ElementRef, inject } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { subtree, switchedOff, tracked, viewsOf } from 'ngx-fieldwork/internal';

/**
 * One step of an `fw-wizard`, headed by its `label`. It holds the fields inside it, and all of
 * `stepControl`. It is left out while `enabledWhen` holds that control off; `@if` works too.
 *
 * @example
 * <fw-step label="Employer" [stepControl]="form.controls.employer">…</fw-step>
 */
@Component({
  selector: 'fw-step',
  providers: [{ provide: CdkStep, useExisting: FwStep }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Hidden, not removed: text that cannot be read lives only in its input.
  host: { class: 'fw-step', '[hidden]': '!isSelected()' },
  template: '<ng-content />',
})
export class FwStep extends CdkStep {
  /** @internal */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  /**
   * Reactive.
   * @internal
   */
  isSkipped(): boolean {
    const control = this.stepControl as AbstractControl | undefined;
    return !!control && switchedOff.has(tracked(control));
  }

  /** @internal */
  controlsIn(form: AbstractControl): AbstractControl[] {
    const isHere = (control: AbstractControl): boolean =>
      control === this.stepControl ||
      viewsOf(control).some(({ element }) => this.element.contains(element));
    return [
      ...new Set(
        subtree(form)
          .filter(isHere)
          .flatMap((control) => subtree(control)),
      ),
    ];
  }
}
