import { DestroyRef, effect, ElementRef, inject } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import {
  addView,
  errorsOf,
  followSignals,
  latestRun,
  notesOf,
  Press,
  watch,
} from 'ngx-fieldwork/internal';
import { CONFIG, type Config } from '../messages/config';
import { errorTexts } from '../messages/wording';
import { NEXT_ID } from './ids';
import { followPlainForm } from './submitted';
import { subjectOf, type ViewSource, type WordedView } from './subject';

/**
 * What all that show a control's errors share: when they show, and in which words.
 * Create it in the injection context of the directive that it serves.
 */
export class ControlView implements WordedView {
  readonly element: HTMLElement = inject(ElementRef).nativeElement;
  readonly config: Config = inject(CONFIG);
  readonly press: Press = inject(Press);
  readonly uid: string = inject(NEXT_ID)();

  constructor(
    readonly source: ViewSource,
    isField = false,
  ) {
    followPlainForm();
    let unregister: (() => void) | undefined;
    let registered: AbstractControl | null = null;
    // One effect does it all, as each costs memory in every field.
    effect(() => {
      const control = source.control();
      if (control !== registered) {
        unregister?.();
        registered = control;
        unregister = control ? addView(control, this, isField) : undefined;
      }
      if (control) followSignals(control);
      this.reflect?.();
    });
    inject(DestroyRef).onDestroy(() => unregister?.());
  }

  /** Called reactively, to show state on the element. */
  protected reflect?(): void;

  /** The errors that are due to show, the most useful first, or else the warnings. Reactive. */
  due(control: AbstractControl): { kind: 'error' | 'warning'; texts: string[] } {
    const errors = errorsOf(control);
    const found = !control.disabled && (errors ?? notesOf(control).warnings);
    const texts =
      found && this.isDue(control)
        ? errorTexts(this.config, found, subjectOf(this.config, control, this))
        : [];
    return { kind: errors ? 'error' : 'warning', texts };
  }

  /** Whether it is time to show what is wrong. Reactive. */
  private isDue(control: AbstractControl): boolean {
    const when = this.source.showErrors() ?? this.config.showErrors();
    const { dirty } = control;
    const { submitted } = watch(control);
    const touched = control.touched && !this.source.visiting?.();
    if (typeof when === 'function') return when({ touched, dirty, submitted });
    if (submitted || when === 'submit') return submitted;
    if (when === 'dirty') return dirty;
    // Whoever was shown "Checking…" is waiting for the answer, so it shows before they leave.
    const answered = control.asyncValidator && control.errors && !latestRun(control)?.errors;
    return touched || (dirty && !!answered);
  }
}
