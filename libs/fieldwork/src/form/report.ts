import {
  afterNextRender,
  computed,
  ElementRef,
  inject,
  Injector,
  signal,
  type Signal,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { subtree, tracked, watch } from 'ngx-fieldwork/internal';
import { focusInside } from '../field/focusable';
import { reveal } from '../field/views';
import { CONFIG } from '../messages/config';
import { textFor } from '../messages/wording';
import { problemsOf, type Problem } from './problems';

interface Failure {
  readonly form: AbstractControl;
  readonly controls: readonly AbstractControl[];
  /** Messages about no control. Null stands for the catalog's "could not be sent". */
  readonly notes: readonly string[] | null;
}

/** Tells the person why a submit failed. Create it in the form directive's injection context. */
export class Report {
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly config = inject(CONFIG);
  private readonly injector = inject(Injector);
  private readonly failure = signal<Failure | null>(null);
  private readonly places = computed(() =>
    problemsOf(this.failure()?.controls ?? [], this.element, this.config),
  );

  /** The summaries that show this report. The first takes focus. */
  readonly summaries: Set<HTMLElement> = new Set();

  /** What is still wrong, in page order. */
  readonly problems: Signal<readonly Problem[]> = computed(
    () => {
      const form = this.failure()?.form;
      const present = new Set(form && subtree(tracked(form)));
      return this.places().filter(({ control, text }) => present.has(control) && text());
    },
    { equal: (a, b) => a.length === b.length && a.every((problem, i) => problem === b[i]) },
  );

  /** Messages about no control. Reactive. */
  notes(): readonly string[] {
    const failure = this.failure();
    if (!failure) return [];
    return failure.notes ?? [textFor(this.config, 'ui.submitFailed', { label: '' })];
  }

  clear(): void {
    this.failure.set(null);
  }

  /** Shows the form's errors and `notes`, and moves focus to them once they are drawn. */
  show(form: AbstractControl, notes: Failure['notes']): void {
    const controls = subtree(form);
    this.failure.set({ form, controls, notes });

    // Moving focus announces the errors. Only a field that keeps focus must speak for itself.
    const first = this.summaries.size ? undefined : this.problems()[0];
    const keepsFocus = first?.view?.element.contains(this.element.ownerDocument.activeElement);
    for (const control of controls)
      watch(control).hushed = !keepsFocus || control !== first?.control;

    afterNextRender(
      () => {
        for (const control of controls) watch(control).hushed = false;
        if (this.failure()) this.moveFocus();
      },
      { injector: this.injector },
    );
  }

  private moveFocus(): void {
    const [summary] = this.summaries;
    if (summary) return summary.focus();

    const view = this.problems().find((problem) => problem.view)?.view;
    // Angular marks the inputs that the kit knows nothing about.
    const plain = [...this.element.querySelectorAll<HTMLElement>('.ng-invalid')].find(
      (element) =>
        !element.closest('.fw-field:not(.fw-fieldset)') &&
        !element.querySelector('.ng-invalid, .ng-valid'),
    );
    if (
      plain &&
      (!view || plain.compareDocumentPosition(view.element) === plain.DOCUMENT_POSITION_FOLLOWING)
    ) {
      focusInside(plain);
    } else if (view) {
      reveal(view);
    } else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const unseen = [...this.notes(), ...this.problems().map(({ text }) => text())];
      console.warn(
        `Fieldwork: a submit failed, and nothing on the page says why (${unseen.join('; ')}). ` +
          'Add <fw-error-summary /> to the form.',
      );
    }
  }
}
