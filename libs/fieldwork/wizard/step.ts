import { CdkStep } from '@angular/cdk/stepper';
import { ChangeDetectionStrategy, Component, ElementRef, inject, input } from '@angular/core';
import {
  elementsAround,
  nodeOf,
  nodesIn,
  placesOf,
  type FormNode,
  type SignalField,
} from 'ngx-fieldwork/internal';

/**
 * One step of an `fw-wizard`, headed by its `label`. It holds the fields inside it, and all of
 * `stepControl` or `stepField`. It is left out while `enabledWhen` or `hidden` holds that off; `@if`
 * works too.
 *
 * @example
 * <fw-step label="Employer" [stepControl]="form.controls.employer">…</fw-step>
 */
@Component({
  selector: 'fw-step',
  providers: [{ provide: CdkStep, useExisting: FwStep }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Hidden, not removed, so that the summary can lead to its fields.
  host: { class: 'fw-step', '[hidden]': '!isSelected()' },
  template: '<ng-content />',
})
export class FwStep extends CdkStep {
  /** What `stepControl` is to Reactive Forms, for Signal Forms. */
  readonly stepField = input<SignalField>();

  /** @internal */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  /**
   * Reactive.
   * @internal
   */
  isSkipped(): boolean {
    return !!this.#node()?.isOff();
  }

  /** @internal */
  nodesOf(form: FormNode): FormNode[] {
    const own = this.#node();
    const isHere = (node: FormNode): boolean =>
      node === own ||
      placesOf(node).some(({ element }) => elementsAround(element).includes(this.element));
    return [
      ...new Set(
        nodesIn(form)
          .filter(isHere)
          .flatMap((node) => nodesIn(node)),
      ),
    ];
  }

  /** @internal */
  hasErrors(form: FormNode): boolean {
    return this.nodesOf(form).some((node) => node.errors().length);
  }

  #node(): FormNode | null {
    return nodeOf(this.stepField() ?? this.stepControl);
  }
}
