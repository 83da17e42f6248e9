import {
  computed,
  DestroyRef,
  Directive,
  effect,
  inject,
  input,
  untracked,
  type Signal,
} from '@angular/core';
import { ControlContainer, type FormGroupDirective, type NgForm } from '@angular/forms';
import {
  FormSubmitter,
  nodeOf,
  nodesIn,
  Report,
  SIGNAL_FORM,
  takeOverForm,
  warnOfUnimported,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { CONFIG } from '../messages/config';
import type { SubmitAction } from './action';

/**
 * Submits a form: commits typed text, shows every error, waits for pending checks, and runs the
 * action once with the raw value. Under Signal Forms, import `FwFormRoot` too.
 *
 * @example
 * <form #f="fwForm" [formGroup]="form" [fwSubmit]="save">
 *   <button>{{ f.submitting() ? 'Saving…' : 'Save' }}</button>
 * </form>
 */
@Directive({
  selector: 'form[fwSubmit]',
  exportAs: 'fwForm',
  providers: [Report, FormSubmitter],
  host: { class: 'fw-form', '[attr.data-submitting]': 'submitting() ? "" : null' },
})
export class FwForm<T = unknown> {
  /** What to do with the value of a valid form. */
  readonly fwSubmit = input.required<SubmitAction<T>>();
  /** Angular's directive does the binding. This input only gives the action its type. */
  readonly formGroup = input<{ getRawValue(): T }>();
  /** The same, for a form whose root is an array. */
  readonly formArray = input<{ getRawValue(): T }>();
  /** The same, for Signal Forms. */
  readonly formRoot = input<() => { value: () => T; formFieldBindings(): readonly unknown[] }>();

  readonly #submitter = inject(FormSubmitter);

  /** True from a submit until its outcome, including the wait for checks. */
  readonly submitting: Signal<boolean> = this.#submitter.isBusy;
  /** True if the last submit ran its action without fault. A reset clears it. */
  readonly succeeded: Signal<boolean> = computed(() => this.#submitter.status() === 'saved');
  /** True from a submit that succeeded until the next edit. Show "Saved" by this. */
  readonly saved: Signal<boolean> = this.#submitter.isSaved;
  /** True if the last submit was invalid, was refused or threw. A reset clears it. */
  readonly failed: Signal<boolean> = computed(() => this.#submitter.status() === 'failed');

  /** @internal */
  readonly report: Report = inject(Report);

  constructor() {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfUnimported();
    inject(CONFIG).addClasses?.(this.report.element);
    this.#submitter.action = this.fwSubmit;
    // `FwFormRoot` connects a signal form.
    if (!inject(SIGNAL_FORM, { self: true, optional: true })) this.#connectControls();
  }

  /** Submits as a button would. Pass a button with `formnovalidate` to skip validation. */
  submit(submitter?: HTMLElement): void {
    this.report.element.requestSubmit(submitter);
  }

  /** Connects the submitter to a reactive or template-driven form. */
  #connectControls(): void {
    const submitter = this.#submitter;
    const directive = inject(ControlContainer, { self: true, optional: true }) as
      FormGroupDirective | NgForm;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !directive) explainMissingForm();
    const { inferConstraints } = inject(CONFIG);
    takeOverForm(directive);
    submitter.form = (): FormNode => nodeOf(directive.control);
    const submits = directive.ngSubmit.subscribe((event) => submitter.submit(event));
    inject(DestroyRef).onDestroy(() => submits.unsubscribe());
    // The browser's reset would blank the inputs just after Angular has written to them.
    this.report.element.addEventListener('reset', (event) => event.preventDefault());

    effect((onCleanup) => {
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.formRoot()) explainMissingForm();
      const isReactive = this.formGroup() ?? this.formArray();
      const form = submitter.form();
      if (inferConstraints === false) form.stopInferring?.();
      // From here on, signals that validators read are tracked, also for plain inputs.
      untracked(() => nodesIn(form).forEach((node) => node.constraint('warnings')));

      let isResetting = false;
      const stop = form.listen?.((notice) => {
        if (notice !== 'reset') return;
        // Only the directive's own reset clears its `submitted`, by which Material shows errors.
        if (directive.submitted && isReactive && !isResetting) {
          isResetting = true;
          (directive as FormGroupDirective).resetForm(form.value(), { emitEvent: false });
          isResetting = false;
        }
        submitter.reset();
      });
      onCleanup(() => (stop?.(), submitter.release()));
    });
  }
}

function explainMissingForm(): never {
  throw new Error(
    'Fieldwork: [fwSubmit] has no form. Add [formGroup] and import ReactiveFormsModule, or import ' +
      "FormsModule for a template-driven form. With [formRoot], import FwFormRoot from 'ngx-fieldwork/signals'.",
  );
}
