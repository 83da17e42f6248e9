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
import { ControlContainer, type FormGroupDirective, type NgForm } from '@angular/forms';
import {
  causeOf,
  commitEdits,
  Gate,
  nodeOf,
  nodesIn,
  REFUSAL_READER,
  refusalIn,
  Report,
  runAction,
  skipsValidation,
  Snapshot,
  takeOverForm,
  wasReplayed,
  type ControlNode,
  type Entry,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { SubmitAction } from './action';

type Status = 'idle' | 'running' | 'succeeded' | 'failed';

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
  providers: [Report, Gate],
  host: {
    class: 'fw-form',
    '[attr.data-submitting]': 'submitting() ? "" : null',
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
  readonly #readRefusal = inject(REFUSAL_READER, { optional: true });
  readonly #gate = inject(Gate);
  readonly #directive = inject(ControlContainer, { self: true, optional: true }) as
    FormGroupDirective | NgForm;
  readonly #status = signal<Status>('idle');
  /** Aborts when the bound form is replaced or destroyed. */
  #binding = new AbortController();
  #sent?: Snapshot;
  #resetting = false;

  /** True from a submit until its outcome, including the wait for checks. */
  readonly submitting: Signal<boolean> = computed(
    () => !!this.#gate.wait() || this.#status() === 'running',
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
    takeOverForm(this.#directive);
    this.report.form = () => this.#form;
    // In the capture phase, so that the text is in before Angular applies `updateOn: 'submit'`.
    this.#element.addEventListener(
      'submit',
      (event) => {
        if (event.target !== this.#element) return;
        event.preventDefault();
        commitEdits(this.#element, nodesIn(this.#form));
      },
      true,
    );

    // The browser's reset would blank the inputs just after Angular has written to them.
    this.#element.addEventListener('reset', (event) => event.preventDefault());

    const submits = this.#directive.ngSubmit.subscribe((event) =>
      this.#submit(event).catch((error) => {
        // A validator threw.
        this.#errorHandler.handleError(error);
        this.#fail([], null);
      }),
    );
    inject(DestroyRef).onDestroy(() => submits.unsubscribe());

    effect((onCleanup) => {
      this.#bound();
      const form = this.#form;
      // From here on, signals that validators read are tracked, also for plain inputs.
      untracked(() => nodesIn(form).forEach((node) => node.constraint('warnings')));
      const stop = form.listen((notice) => notice === 'reset' && this.#reset());
      onCleanup(() => {
        stop();
        this.#gate.stop();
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

  get #form(): ControlNode {
    return nodeOf(this.#directive.control) as ControlNode;
  }

  async #submit(event?: SubmitEvent): Promise<void> {
    const validate = !skipsValidation(event);
    if (!validate) this.#gate.stop();
    if (this.submitting() || this.#gate.repeatsEarlyPress(event)) return;

    const form = this.#form;
    if (event && wasReplayed(event)) commitEdits(this.#element, nodesIn(form));
    this.#status.set('idle');
    await this.#gate.pass({
      form,
      validate,
      observe: (changed) => form.listen(changed),
      send: () => this.#run(form, event?.submitter ?? null),
      fail: (nodes) => this.#fail(nodes, []),
    });
  }

  async #run(form: ControlNode, submitter: HTMLElement | null): Promise<void> {
    const abortSignal = this.#binding.signal;
    const sent = (this.#sent = new Snapshot(form));
    this.#status.set('running');
    this.#gate.follower?.hear('sending');
    this.report.clear();

    let hasFailed = false;
    await runAction(
      this.fwSubmit(),
      form.valueToSend() as T,
      { submitter, abortSignal },
      (failure) => {
        hasFailed = true;
        if (sent === this.#sent) this.#gate.follower?.hear('failed');
        void this.#refuse(failure, sent, abortSignal);
      },
    );
    if (hasFailed) return;
    // Also when the action has navigated away, as there may be a draft to remove.
    this.#gate.follower?.hear('saved');
    if (abortSignal.aborted) return;

    const unsaved = sent.unsaved();
    form.control.markAsPristine();
    for (const node of unsaved) node.markDirty();
    for (const node of nodesIn(form)) node.setSubmitted(false);
    this.#status.set('succeeded');
  }

  /** Shows what the server said, or else that the form could not be sent. */
  async #refuse(failure: unknown, sent: Snapshot, abortSignal: AbortSignal): Promise<void> {
    let cause = causeOf(failure);
    let entries: Entry[] = [];
    try {
      entries = await refusalIn(cause, cause !== failure, sent.root, this.#readRefusal);
    } catch (error) {
      // The app's reader threw.
      cause = error;
    }
    if (abortSignal.aborted) return;
    if (!entries.length) this.#errorHandler.handleError(cause);
    // An observable may fail late: after it seemed to succeed, or when another submit has begun.
    if (sent !== this.#sent) return;
    if (this.succeeded()) for (const node of sent.edited()) node.markDirty();

    const { placed, unplaced } = sent.sort(entries);
    for (const [node, messages] of placed) {
      node.refuse('server', { messages });
      node.setSubmitted(true);
    }
    this.#fail(nodesIn(this.#form), entries.length ? unplaced : null);
  }

  #fail(nodes: readonly FormNode[], notes: string[] | null): void {
    this.#status.set('failed');
    this.report.show({ form: this.#form, nodes, notes });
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
    this.#gate.stop();
    this.report.reset();
    // An action often resets the form itself. Its outcome still counts.
    if (this.#status() !== 'running') this.#status.set('idle');
  }
}
