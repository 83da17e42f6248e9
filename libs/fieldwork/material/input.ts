import {
  afterRenderEffect,
  ChangeDetectorRef,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  signal,
  untracked,
  type DoCheck,
} from '@angular/core';
import { NgControl } from '@angular/forms';
import { MatFormFieldControl } from '@angular/material/form-field';
import { nodeOf, Report, setInput } from 'ngx-fieldwork/internal';
import type { Subject } from 'rxjs';

/**
 * Part of `FwMaterial`. It tells the form of an input that a closed tab may keep out of the page,
 * and tells Material when the input is required: Material knows only `Validators.required`.
 *
 * @example
 * <input matInput formControlName="city" />
 */
@Directive({ selector: '[formControl], [formControlName], [ngModel], [formField]' })
export class FwMatInput implements DoCheck {
  readonly #directive = inject(NgControl, { self: true, optional: true });
  readonly #control = signal<NgControl['control']>(null);

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    const offPage = inject(Report, { optional: true })?.offPage.add(element);
    inject(DestroyRef).onDestroy(() => offPage?.delete(element));

    const input = inject(MatFormFieldControl, { self: true, optional: true });
    // On an input of the app's own, `required` may be a signal, or switch validation on.
    if (input?.controlType?.startsWith('mat-')) this.#markRequired(input);
  }

  ngDoCheck(): void {
    untracked(() => this.#control.set(this.#directive?.control ?? null));
  }

  #markRequired(input: MatFormFieldControl<unknown>): void {
    const changes = inject(ChangeDetectorRef);
    let hasSet = false;
    afterRenderEffect(() => {
      const required = !!nodeOf(this.#control())?.constraint('required');
      // A `required` of the app's own stays as it is.
      if (required === input.required || !(required || hasSet)) return;
      hasSet = true;
      setInput<{ required: boolean }, 'required'>(input, 'required', required);
      untracked(() => (input.stateChanges as Partial<Subject<void>>).next?.());
      changes.markForCheck();
    });
  }
}
