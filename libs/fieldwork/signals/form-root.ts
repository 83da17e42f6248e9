import { Directive, effect, inject, input, signal, untracked } from '@angular/core';
import { FormRoot, submit, type FieldTree } from '@angular/forms/signals';
import {
  FieldNode,
  flushPlaces,
  FormSubmitter,
  hasParts,
  intercept,
  nodeOf,
  nodesIn,
  prepareSubmit,
  Report,
  SIGNAL_FORM,
  verdictOn,
  isReplayed,
  type FormNode,
  type Submission,
} from 'ngx-fieldwork/internal';
import { errorsIn, isNotSent, setRunningSubmission } from './server-errors-for';

/**
 * Import it beside Angular's `FormRoot`. It lets `[fwSubmit]` and a wizard work on a signal form.
 * When Angular's own `submit()` fails, from the page or from code, it fills and focuses
 * `fw-error-summary`, or focuses the first invalid field.
 *
 * @example
 * imports: [FormRoot, FwFormRoot, FwForm, FwErrorSummary]
 *
 * @example
 * <form [formRoot]="form" [fwSubmit]="save"><fw-error-summary />…</form>
 */
@Directive({
  selector: 'form[formRoot]',
  providers: [Report, FormSubmitter, { provide: SIGNAL_FORM, useValue: true }],
  host: { class: 'fw-form', '[attr.data-submitting]': 'isBusy() ? "" : null' },
})
export class FwFormRoot {
  /** The form that Angular's directive is given. */
  readonly formRoot = input.required<FieldTree<unknown>>();

  readonly #report = inject(Report);
  readonly #submitter = inject(FormSubmitter);
  /** The submit that Angular's own `submit()` has begun, until its outcome is shown. */
  readonly #open = signal<Submission | undefined>(undefined);

  constructor() {
    const submitter = this.#submitter;
    submitter.form = (): FormNode => nodeOf(this.formRoot());

    // Angular's handler drops what an action throws, and knows no steps.
    const directive: unknown = inject(FormRoot, { self: true, optional: true });
    if (directive) {
      intercept(
        directive as { onSubmit(event: SubmitEvent): void },
        'onSubmit',
        (proceed, event) => {
          if (!isReplayed(event)) event.preventDefault();
          const byAngular = (): Promise<void> =>
            this.#submitByAngular(() => isReplayed(event) || proceed(event));
          if (!this.formRoot()().submitting())
            void submitter.submit(event, submitter.action ? undefined : byAngular);
        },
      );
    }

    effect((onCleanup) => {
      const state = this.formRoot()();
      const after = (method: 'markAsTouched' | 'reset', then: () => void): void =>
        onCleanup(
          intercept(state, method, (proceed, ...args) => (proceed(...args), untracked(then))),
        );
      // `submit()` begins by marking the root touched, and tells of itself in no other way.
      after('markAsTouched', () => submitter.action || this.#begin());
      after('reset', () => this.#reset());
      onCleanup(() => submitter.release());
    });
    effect(() => {
      if (this.#open() && !this.formRoot()().submitting()) untracked(() => this.#end());
    });
  }

  /** @internal */
  protected isBusy(): boolean {
    return this.formRoot()().submitting() || this.#submitter.isBusy();
  }

  /** For a form whose action is in its `submission`. `withoutAction` is called if it has none. */
  async #submitByAngular(withoutAction: () => void): Promise<void> {
    const [root, form] = [this.formRoot(), this.#submitter.form()];
    const nodes = (): FormNode[] => nodesIn(form);
    // Signal Forms forgets unreadable text once its field has gone, and would send the form.
    const isForgotten = (node: FormNode): boolean =>
      !!node.entry()?.causes && !!node.errors().length;
    if (!root().invalid() && nodes().some(isForgotten)) return prepareSubmit(nodes(), true);

    // By default Angular sends a value whose check is still running. The kit's own checks hold it back.
    const checked = nodes().filter((node) => node instanceof FieldNode && node.checks.length);
    for (const node of checked) node.prepareSubmit(true);
    const isWaiting = !root().invalid() && verdictOn(checked) === 'pending';
    if (isWaiting && !(await this.#submitter.waitForChecks(() => checked))) return;

    // Angular does not mark a root that is a control.
    if (!(form instanceof FieldNode)) this.#begin();
    const outcome = submit(root);
    const submission = this.#open();
    const isDeclined = !root().submitting();
    try {
      const isSaved = await outcome;
      submission?.end(isSaved ? 'saved' : 'failed');
    } catch (thrown) {
      return submission ? this.#refuse(submission, thrown) : withoutAction();
    }
    // Under `ignoreValidators: 'none'`, Angular drops a press that comes while a check is running.
    if (
      isDeclined &&
      verdictOn(nodes()) === 'pending' &&
      (await this.#submitter.waitForChecks(nodes))
    )
      await this.#submitByAngular(withoutAction);
  }

  #begin(): void {
    const state = this.formRoot()();
    if (state.submitting()) return;
    this.#open()?.end('failed');
    const nodes = nodesIn(this.#submitter.form());
    flushPlaces(nodes);
    // Angular marks its own fields as touched, but not the controls in a `compatForm`.
    for (const node of nodes) node.prepareSubmit(!(node instanceof FieldNode));
    // The last answer's errors would block this submit. Only a new value of the root ends them.
    if (state.errors().some((error) => error.kind === 'server' || isNotSent(error)))
      state.value.update(copyOf);
    const submission = this.#submitter.newSubmission();
    this.#setOpen(submission);
    submission.begin();
  }

  #end(): void {
    const nodes = nodesIn(this.#submitter.form());
    for (const error of this.formRoot()().errors())
      if (isNotSent(error)) this.#submitter.reportUnexplained(error);
    // A submit from code gives no sign when its action throws, so it cannot count as saved.
    this.#open()?.end('failed');
    this.#close(verdictOn(nodes) === 'invalid');
  }

  /** For an action that threw: a refusal goes to its fields, as if the action had returned it. */
  async #refuse(submission: Submission, thrown: unknown): Promise<void> {
    await submission.fail(thrown);
    const { failure } = submission;
    if (failure?.reason) {
      this.#submitter.reportUnexplained(failure);
      this.#close(true, failure.reason);
    } else if (failure) {
      // A second `submit()` is the only way to give Signal Forms errors from outside.
      const errors = errorsIn(submission, failure, true);
      await submit(this.formRoot(), { action: async () => errors, ignoreValidators: 'all' });
    }
  }

  #reset(): void {
    for (const node of nodesIn(this.#submitter.form()))
      if (node.entry()?.kind !== 'wrongType') node.setEntry(undefined);
    this.#close(false);
    this.#submitter.reset();
  }

  #close(hasFailed: boolean, reason?: string): void {
    const form = this.#submitter.form();
    const nodes = nodesIn(form);
    this.#setOpen(undefined);
    for (const node of nodes) node.setSubmitted(hasFailed);
    if (hasFailed) this.#report.show({ form, nodes, notes: [], reason: () => reason });
    else this.#report.clear();
  }

  #setOpen(submission: Submission | undefined): void {
    this.#open.set(submission);
    setRunningSubmission(this.#submitter.form(), submission);
  }
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  return hasParts(value)
    ? Object.assign(Object.create(Object.getPrototypeOf(value)), value)
    : value;
}
