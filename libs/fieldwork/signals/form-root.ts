import { Directive, effect, inject, input, signal, untracked } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { FieldTree } from '@angular/forms/signals';
import { controlFor, flushViews, Report, setSubmitted, subtree } from 'ngx-fieldwork/internal';

/**
 * Import it beside Angular's `FormRoot`, which does the submitting. When a submit fails, it fills
 * and focuses `fw-error-summary`, or focuses the first invalid field.
 *
 * @example
 * imports: [FormRoot, FwFormRoot, FwErrorSummary]
 * // <form [formRoot]="form"><fw-error-summary />…</form>
 */
@Directive({
  selector: 'form[formRoot]',
  providers: [Report],
  host: { class: 'fw-form', '[attr.data-submitting]': 'formRoot()().submitting() ? "" : null' },
})
export class FwFormRoot {
  /** The form that Angular's directive is given. */
  readonly formRoot = input.required<FieldTree<unknown>>();

  readonly #report = inject(Report);
  readonly #awaitingOutcome = signal(false);

  constructor() {
    const { element } = this.#report;
    const before = ({ target }: Event): void => {
      if (target !== element) return;
      flushViews(subtree(this.#root()));
      // Added now, it comes after Angular's listener. zone.js runs effects between listeners.
      element.addEventListener('submit', () => this.#awaitingOutcome.set(true), { once: true });
    };
    // In the capture phase, so that all text is in before Angular submits.
    element.addEventListener('submit', before, true);

    effect(() => {
      const state = this.formRoot()();
      if (!this.#awaitingOutcome()) {
        // Only a reset makes a submitted form untouched.
        if (state.touched()) this.#followBindings();
        else untracked(() => this.#report.failure() && this.#show(false));
      } else if (!state.submitting()) {
        this.#awaitingOutcome.set(false);
        untracked(() => this.#show(state.invalid() && state.touched()));
      }
    });
  }

  #root(): AbstractControl {
    return controlFor(this.formRoot());
  }

  /** A field that comes or goes changes which control stands for it. Reactive. */
  #followBindings(): void {
    const failure = this.#report.failure();
    if (!failure) return;
    const [controls, known] = [subtree(failure.form), new Set(failure.controls)];
    if (controls.every((control) => known.has(control))) return;
    untracked(() => {
      setSubmitted(
        controls.filter(({ touched }) => touched),
        true,
      );
      this.#report.failure.set({ ...failure, controls });
    });
  }

  #show(failed: boolean): void {
    const form = this.#root();
    const controls = subtree(form);
    setSubmitted(controls, failed);
    if (failed) this.#report.show({ form, controls, notes: [] });
    else this.#report.clear();
  }
}
