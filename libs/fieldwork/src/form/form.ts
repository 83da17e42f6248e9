import {
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import {
  ControlContainer,
  type AbstractControl,
  type FormGroupDirective,
  type NgForm,
} from '@angular/forms';
import { latestRun, listen, Report, setSubmitted, subtree } from 'ngx-fieldwork/internal';
import { skipsValidation } from '../field/submitted';
import { CONFIG } from '../messages/config';
import { runAction, type SubmitAction } from './action';
import { awaitVerdict, verdict } from './checks';
import { commitEdits, prepare, valueToSend } from './prepare';
import { causeOf, refusalIn } from './refusal/refusal-in';
import { Snapshot } from './snapshot';

type Status = 'idle' | 'checking' | 'running' | 'succeeded' | 'failed';

/**
 * Submits a reactive or template-driven form: commits typed text, shows every error, waits for
 * pending checks, and runs the action once with the raw value.
 *
 * @example
 * <form #f="fwForm" [formGroup]="form" [fwSubmit]="save">
 *   <button>{{ f.submitting() ? 'Saving…' : 'Save' }}</button>
 * </form>
 */
@Directive({
  selector: 'form[fwSubmit]',
  exportAs: 'fwForm',
  providers: [Report],
  host: {
    class: 'fw-form',
    '[attr.data-submitting]': 'submitting() ? "" : null',
    // The browser's reset would blank the inputs just after Angular has written to them.
    '(reset)': '$event.preventDefault()',
  },
})
export class FwForm<T = unknown> {
  /** What to do with the value of a valid form. */
  readonly fwSubmit = input.required<SubmitAction<T>>();
  /** Angular's directive does the binding. This input only gives the action its type. */
  readonly formGroup = input<{ getRawValue(): T }>();
  /** The same, for a form whose root is an array. */
  readonly formArray = input<{ getRawValue(): T }>();

  readonly #element: HTMLFormElement = inject(ElementRef).nativeElement;
  readonly #errorHandler = inject(ErrorHandler);
  readonly #config = inject(CONFIG);
  readonly #directive = inject(ControlContainer, { self: true, optional: true }) as
    FormGroupDirective | NgForm;
  readonly #status = signal<Status>('idle');
  /** Aborts when the bound form is replaced or destroyed. */
  #binding = new AbortController();
  #wait?: AbortController;
  #sent?: Snapshot;
  #resetting = false;

  /** True from a submit until its outcome, including the wait for checks. */
  readonly submitting: Signal<boolean> = computed(
    () => this.#status() === 'checking' || this.#status() === 'running',
  );
  /** True if the last submit ran its action without fault. A reset clears it. */
  readonly succeeded: Signal<boolean> = computed(() => this.#status() === 'succeeded');
  /** True if the last submit was invalid, was refused or threw. A reset clears it. */
  readonly failed: Signal<boolean> = computed(() => this.#status() === 'failed');

  /** @internal */
  readonly report: Report = inject(Report);

  constructor() {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.#directive) {
      throw new Error(
        'Fieldwork: [fwSubmit] has no form. Add [formGroup] and import ReactiveFormsModule, ' +
          'or import FormsModule for a template-driven form.',
      );
    }
    // In the capture phase, so that the text is in before Angular applies `updateOn: 'submit'`.
    this.#element.addEventListener(
      'submit',
      (event) => {
        if (event.target !== this.#element) return;
        event.preventDefault();
        commitEdits(this.#directive.control, this.#element);
      },
      true,
    );
    // Whoever edits during the wait for checks is not ready after all. Half a word must not be sent.
    this.report.stopWaiting = () => this.#stopWaiting();
    this.#element.addEventListener('input', this.report.stopWaiting);

    const submits = this.#directive.ngSubmit.subscribe((event) =>
      this.#submit(event).catch((error) => {
        // A validator threw.
        this.#errorHandler.handleError(error);
        this.#fail(this.#directive.control, [], null);
      }),
    );
    inject(DestroyRef).onDestroy(() => submits.unsubscribe());

    effect((onCleanup) => {
      this.#bound();
      // From here on, signals that validators read are tracked, also for plain inputs.
      untracked(() => subtree(this.#directive.control).forEach(latestRun));
      const stop = listen(this.#directive.control, (notice) => notice === 'reset' && this.#reset());
      onCleanup(() => {
        stop();
        this.#stopWaiting();
        this.#binding.abort();
        this.#binding = new AbortController();
        this.#status.set('idle');
        this.report.clear();
      });
    });
  }

  /** Submits as a button would. Pass a button with `formnovalidate` to skip validation. */
  submit(submitter?: HTMLElement): void {
    this.#element.requestSubmit(submitter);
  }

  /** The root of a reactive form. Reactive. */
  #bound(): unknown {
    return this.formGroup() ?? this.formArray();
  }

  async #submit(event?: SubmitEvent): Promise<void> {
    const validate = !skipsValidation(event);
    if (!validate) this.#stopWaiting();
    if (this.submitting()) return;

    const form = this.#directive.control;
    const step = validate ? this.report.step?.() : undefined;
    const controls = (): AbstractControl[] => step?.controls ?? subtree(form);
    this.#status.set('checking');
    prepare(controls(), validate);

    let valid = !validate || verdict(controls());
    if (valid === undefined) {
      const { signal } = (this.#wait = new AbortController());
      valid = await awaitVerdict(form, controls, signal);
      if (signal.aborted) return;
    }
    if (!valid) return this.#fail(form, controls(), []);
    if (!step) return this.#run(form, event?.submitter ?? null);
    this.#status.set('idle');
    this.report.clear();
    step.next();
  }

  async #run(form: AbstractControl, submitter: HTMLElement | null): Promise<void> {
    const abortSignal = this.#binding.signal;
    const sent = (this.#sent = new Snapshot(form));
    this.#status.set('running');
    this.report.clear();

    let hasFailed = false;
    const fail = async (failure: unknown): Promise<void> => {
      hasFailed = true;
      const entries = await refusalIn(failure, sent.root, this.#config.readRefusal).catch(
        // The app's reader threw.
        (error) => (this.#errorHandler.handleError(error), []),
      );
      if (abortSignal.aborted) return;
      if (!entries.length) this.#errorHandler.handleError(causeOf(failure));
      // An observable may fail late: after it seemed to succeed, or when another submit has begun.
      if (sent !== this.#sent) return;
      if (this.succeeded()) sent.markUnsaved();
      const { placed, unplaced } = sent.place(entries);
      setSubmitted(placed, true);
      this.#fail(form, subtree(form), entries.length ? unplaced : null);
    };

    await runAction(this.fwSubmit(), valueToSend(form) as T, { submitter, abortSignal }, fail);
    if (hasFailed || abortSignal.aborted) return;
    sent.markSaved();
    setSubmitted(subtree(form), false);
    this.#status.set('succeeded');
  }

  #fail(form: AbstractControl, controls: AbstractControl[], notes: string[] | null): void {
    this.#status.set('failed');
    this.report.show({ form, controls, notes });
  }

  #stopWaiting(): void {
    if (this.#status() !== 'checking') return;
    this.#wait?.abort();
    this.#status.set('idle');
  }

  #reset(): void {
    // Only the directive's own reset clears its `submitted`, by which Material shows errors.
    if (this.#directive.submitted && this.#bound() && !this.#resetting) {
      this.#resetting = true;
      (this.#directive as FormGroupDirective).resetForm(this.#directive.control.getRawValue(), {
        emitEvent: false,
      });
      this.#resetting = false;
    }
    this.#stopWaiting();
    this.report.clear();
    // An action often resets the form itself. Its outcome still counts.
    if (this.#status() !== 'running') this.#status.set('idle');
  }
}
