import {
  Directive,
  effect,
  ErrorHandler,
  inject,
  Injector,
  input,
  signal,
  untracked,
} from '@angular/core';
import { FormRoot, submit, type FieldTree } from '@angular/forms/signals';
import {
  causeOf,
  fieldNodeOf,
  flushPlaces,
  Gate,
  hasParts,
  nodesIn,
  prepareSubmit,
  REFUSAL_READER,
  refusalIn,
  Report,
  skipsValidation,
  Snapshot,
  wasReplayed,
  type FieldNode,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { after, replaceSubmit } from './hooks';
import { errorsIn, snapshots } from './server-errors-for';

/**
 * Import it beside Angular's `FormRoot`. When a submit fails, from the page or from code, it fills
 * and focuses `fw-error-summary`, or focuses the first invalid field. A wizard needs it too.
 *
 * @example
 * imports: [FormRoot, FwFormRoot, FwErrorSummary]
 * // <form [formRoot]="form"><fw-error-summary />…</form>
 */
@Directive({
  selector: 'form[formRoot]',
  providers: [Report, Gate],
  host: { class: 'fw-form', '[attr.data-submitting]': 'isBusy() ? "" : null' },
})
export class FwFormRoot {
  /** The form that Angular's directive is given. */
  readonly formRoot = input.required<FieldTree<unknown>>();

  readonly #report = inject(Report);
  readonly #gate = inject(Gate);
  readonly #injector = inject(Injector);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #readRefusal = inject(REFUSAL_READER, { optional: true });
  /** A submit has begun, and its outcome is yet to be shown. */
  readonly #isOpen = signal(false);
  /** The gate's follower knows how the last submit ended. */
  #isTold = true;

  constructor() {
    this.#report.form = () => this.#form;
    replaceSubmit(inject(FormRoot, { self: true, optional: true }), (event, angulars) =>
      this.#submit(event, angulars),
    );

    effect((onCleanup) => {
      const state = this.formRoot()();
      // `submit()` begins by marking the root touched, and tells of itself in no other way.
      onCleanup(after(state, 'markAsTouched', () => this.#begin()));
      onCleanup(after(state, 'reset', () => this.#reset()));
      onCleanup(() => this.#gate.stop());
      onCleanup(() => this.#report.clear());
    });
    effect(() => {
      if (this.#isOpen() && !this.formRoot()().submitting()) untracked(() => this.#end());
    });
  }

  /** @internal */
  protected isBusy(): boolean {
    return this.formRoot()().submitting() || !!this.#gate.wait();
  }

  get #form(): FieldNode {
    return fieldNodeOf(this.formRoot());
  }

  async #submit(event: Event, angulars: () => void): Promise<void> {
    if (!wasReplayed(event)) event.preventDefault();
    if (this.isBusy() || this.#gate.repeatsEarlyPress(event)) return;
    const form = this.#form;
    const nodes = nodesIn(form);
    flushPlaces(nodes);

    if (!skipsValidation(event) && this.#report.steps?.current(form)) return this.#next(form);
    if (this.#gate.follower?.request && !(await this.#gate.awaitAutosave())) return;
    // Signal Forms forgets unreadable text once its field has gone, and would send the form.
    const isForgotten = (node: FormNode): boolean =>
      !!node.unreadable() && node.errors().length > 0;
    if (!this.formRoot()().invalid() && nodes.some(isForgotten)) return prepareSubmit(nodes, true);

    const outcome = submit(this.formRoot());
    const sent = snapshots.get(form);
    // With nothing sent, the form has no action. What that means is for Angular to say.
    await outcome.then(
      (isSaved) => this.#tell(isSaved),
      (failure) => (sent ? this.#refuse(failure, sent) : angulars()),
    );
  }

  /** The Next of a wizard. */
  #next(form: FieldNode): Promise<void> {
    return this.#gate.pass({
      form,
      validate: true,
      observe: (changed) => {
        const look = (): void => {
          for (const node of nodesIn(form)) node.pending();
          changed();
        };
        const watcher = effect(look, { injector: this.#injector });
        return () => watcher.destroy();
      },
      send: () => undefined,
      fail: (nodes) => this.#report.show({ form, nodes, notes: [] }),
    });
  }

  #begin(): void {
    const [form, state] = [this.#form, this.formRoot()()];
    if (state.submitting()) return;
    const nodes = nodesIn(form);
    flushPlaces(nodes);
    for (const node of nodes) node.prepareSubmit(false);
    // The last answer's errors would block this submit. Only a new value of the root ends them.
    if (state.errors().some(({ kind }) => kind === 'server' || kind === 'fwNotSent'))
      state.value.update(copyOf);
    snapshots.set(form, new Snapshot(form));
    this.#isOpen.set(true);
    this.#isTold = false;
    this.#gate.follower?.hear('sending');
  }

  #tell(isSaved: boolean): void {
    if (!this.#isTold) this.#gate.follower?.hear(isSaved ? 'saved' : 'failed');
    this.#isTold = true;
  }

  #end(): void {
    const state = this.formRoot()();
    for (const error of state.errors()) {
      if (error.kind === 'fwNotSent') this.#errorHandler.handleError(Object(error).cause);
    }
    const hasFailed = nodesIn(this.#form).some((node) => node.errors().length);
    // A submit from code gives no sign when its action throws, so it cannot count as saved.
    this.#tell(false);
    this.#show(hasFailed ? [] : undefined);
  }

  /** For an action that threw: a refusal goes to its fields, as if the action had returned it. */
  async #refuse(failure: unknown, sent: Snapshot): Promise<void> {
    this.#tell(false);
    const cause = causeOf(failure);
    const entries = await refusalIn(cause, cause !== failure, sent.root, this.#readRefusal);
    if (entries.length) {
      const errors = errorsIn(sent, entries);
      await submit(this.formRoot(), { action: async () => errors, ignoreValidators: 'all' });
    } else {
      this.#errorHandler.handleError(cause);
      this.#show(null);
    }
  }

  #reset(): void {
    this.#gate.stop();
    for (const node of nodesIn(this.#form))
      if (node.unreadable()?.typed) node.setUnreadable(undefined);
    this.#show(undefined);
    this.#report.reset();
  }

  /** Ends the submit: as a failure with these notes, or with none to show. */
  #show(notes: string[] | null | undefined): void {
    const form = this.#form;
    const nodes = nodesIn(form);
    this.#isOpen.set(false);
    snapshots.delete(form);
    for (const node of nodes) node.setSubmitted(notes !== undefined);
    if (notes === undefined) this.#report.clear();
    else this.#report.show({ form, nodes, notes });
  }
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  return hasParts(value)
    ? Object.assign(Object.create(Object.getPrototypeOf(value)), value)
    : value;
}
