import {
  computed,
  effect,
  ErrorHandler,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { skipsValidation } from '../engines/directives';
import { flushPlaces } from '../page/places';
import { isReplayed } from '../page/press';
import { nodesIn, prepareSubmit, type FormNode } from '../state/node';
import { sameItems } from '../values/same';
import { guardForm } from './guard-form';
import { Report } from './report';
import type { Action } from './run-action';
import { REFUSAL_READER, showRefusals, Submission, type Failure } from './submission';

/** Milliseconds for which a submit waits for a check that has no timeout of its own. */
const PATIENCE = 15_000;

/** `FwFormRoot` provides this on a form of Signal Forms. */
export const SIGNAL_FORM = new InjectionToken<boolean>('Fieldwork signal form');

/**
 * Takes a form of either engine from a press of Submit or Next to its outcome. It:
 * - commits typed text, validates, and waits for checks and for a running autosave;
 * - goes to a wizard's next step, or runs the action in a `Submission`;
 * - has the `Report` show why that failed, or makes the form pristine.
 *
 * `FwForm` and `FwFormRoot` provide it, and only connect it to Angular.
 */
@Injectable()
export class FormSubmitter {
  /** Set by the directives. */
  form!: () => FormNode;
  /** Set by `FwForm`. Without it, Angular's own `submit()` does the sending. */
  action?: () => Action;
  /** Set by an autosave while its request runs. That request must not land after the submit's. */
  autosave?: Promise<unknown>;

  readonly #report = inject(Report);
  readonly #injector = inject(Injector);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #readRefusal = inject(REFUSAL_READER, { optional: true });
  readonly #status = signal<'idle' | 'waiting' | 'running' | 'saved' | 'failed'>('idle');
  readonly #wasTypedIn = signal(false);
  /** Aborts when the form is replaced or destroyed. */
  #lifetime = new AbortController();
  #wait?: AbortController;
  #latest?: Submission;
  #savedNodes: readonly FormNode[] = [];
  #wasClickedIn = false;
  #earlyPresses = 0;
  /** The last press was made before the scripts arrived. */
  #isEarly = false;

  readonly status = this.#status.asReadonly();
  /** From a press until its outcome. */
  readonly isBusy: Signal<boolean> = computed(() => /waiting|running/.test(this.#status()));
  /** The last submit succeeded, and nothing has been edited since it began. */
  readonly isSaved: Signal<boolean> = computed(
    () =>
      this.#status() === 'saved' &&
      !this.#wasTypedIn() &&
      !this.form().dirty() &&
      sameItems(nodesIn(this.form()), this.#savedNodes),
  );

  constructor() {
    const { element } = this.#report;
    guardForm(element);
    this.#report.form = () => this.form();
    element.addEventListener('click', () => (this.#wasClickedIn = true), true);
    element.addEventListener('input', () => {
      this.#wasTypedIn.set(true);
      // Whoever edits during the wait is not ready after all. Half a word must not be sent.
      this.stop();
    });
    // In the capture phase, so that the text is in before Angular applies `updateOn: 'submit'`.
    const commit = (event: Event): void => {
      if (event.target !== element) return;
      if (this.action) event.preventDefault();
      commitEdits(element, nodesIn(this.form()));
    };
    element.addEventListener('submit', commit, true);
  }

  /**
   * Answers a `submit` event. `send` takes the place of validating and running the action. Nothing
   * is awaited unless a check is pending, so the action may still use the press's privileges.
   */
  async submit(event?: SubmitEvent, send?: () => Promise<void>): Promise<void> {
    const validate = !skipsValidation(event);
    const isEarly = !!event && isReplayed(event);
    if (!validate) this.stop();
    // Of the presses that were made before the scripts arrived, only the first counts.
    if (this.isBusy() || (isEarly && this.#earlyPresses++)) return;
    this.#status.set('idle');
    this.#isEarly = isEarly;

    try {
      const form = this.form();
      if (isEarly) commitEdits(this.#report.element, nodesIn(form));
      if (this.#isBlockedByRecord(form)) return;
      const step = validate ? this.#report.steps?.current(form) : undefined;
      const { autosave } = this;
      if (!step && autosave && !(await this.#waitFor(() => autosave))) return;
      if (!step && send) return void (this.#isBlockedByRecord(form) || send());

      const nodes = (): readonly FormNode[] => step?.nodes ?? nodesIn(form);
      let all = nodes();
      prepareSubmit(all, validate);
      if (validate && verdictOn(all) === 'pending') {
        if (!(await this.waitForChecks(nodes))) return;
        all = nodes();
      }
      // A newer version of the record may have come during a wait.
      if (this.#isBlockedByRecord(form)) return;
      if (validate && verdictOn(all) === 'invalid') return this.showFailure(all);
      this.#report.clear();
      if (step) step.next();
      else await this.#send(event?.submitter ?? null);
    } catch (error) {
      // A validator threw.
      this.#errorHandler.handleError(error);
      this.showFailure([], [], 'ui.submitFailed');
    }
  }

  /** Resolves to true once the nodes have an error or no pending check, unless the wait is called off. */
  waitForChecks(nodes: () => readonly FormNode[]): Promise<boolean> {
    return this.#waitFor(
      (end) =>
        new Promise<void>((resolve) => {
          // Word of a change may come in the middle of an update, so the look is taken just after it.
          const look = (): void =>
            queueMicrotask(() => verdictOn(nodes()) !== 'pending' && resolve());
          // Reactive Forms tells of a change at once. Signal Forms needs an effect.
          const stopListening = this.form().listen?.(look);
          const watcher = effect(() => verdictOn(nodes()) !== 'pending' && look(), {
            injector: this.#injector,
          });
          const timer = setInterval(() => {
            for (const node of nodes().filter(isStuck))
              node.refuse('remoteFailed', { reason: 'timeout' });
            look();
          }, PATIENCE);
          end.addEventListener('abort', () => {
            stopListening?.();
            watcher.destroy();
            clearInterval(timer);
            resolve();
          });
        }),
    );
  }

  /** Calls off a submit that is waiting. */
  stop(): void {
    this.#wait?.abort();
    untracked(() => this.#status() === 'waiting' && this.#status.set('idle'));
  }

  /** For a reset of the form. An action often resets the form itself, and its outcome still counts. */
  reset(): void {
    this.stop();
    this.#report.reset();
    if (this.#status() !== 'running') this.#status.set('idle');
  }

  /** For when the form is replaced or destroyed. */
  release(): void {
    this.stop();
    this.#lifetime.abort();
    this.#lifetime = new AbortController();
    this.#status.set('idle');
    this.#report.clear();
  }

  newSubmission(): Submission {
    return new Submission(this.form(), 'submit', this.#readRefusal);
  }

  /** Shows the errors of `nodes`, `notes` about no node, and the catalog's sentence for `reason`. */
  showFailure(nodes: readonly FormNode[], notes: string[] = [], reason?: Failure['reason']): void {
    this.#status.set('failed');
    // Whoever pressed long ago may be typing again, and their keys must not go astray.
    const isTyping =
      this.#isEarly && this.#report.element.querySelector('input:focus,textarea:focus');
    this.#report.show({ form: this.form(), nodes, notes, reason: () => reason }, !isTyping);
  }

  /** Hands a failure that the kit cannot explain to the app's `ErrorHandler`. */
  reportUnexplained({ reason, cause }: Pick<Failure, 'reason' | 'cause'>): void {
    if (reason === 'ui.submitFailed') this.#errorHandler.handleError(cause);
  }

  /** Shows why a record keeps the form from being sent, if one does. The line goes when that ends. */
  #isBlockedByRecord(form: FormNode): boolean {
    const record = nodesIn(form).find((node) => node.record?.obstacle())?.record;
    if (!record) return false;
    this.#status.set('failed');
    this.#report.show({ form, nodes: [], notes: [], reason: record.obstacle });
    record.retry();
    return true;
  }

  async #send(submitter: HTMLElement | null): Promise<void> {
    const abortSignal = this.#lifetime.signal;
    const submission = (this.#latest = this.newSubmission());
    submission.detach = () => {
      this.#latest = undefined;
      this.#status.set('idle');
    };
    this.#status.set('running');
    this.#wasTypedIn.set((this.#wasClickedIn = false));
    submission.begin(() => abortSignal.aborted || this.#showOutcome(submission));
    await submission.run(this.action?.() as Action, { submitter, abortSignal });
  }

  #showOutcome(submission: Submission): void {
    const { form, failure } = submission;
    if (failure) this.reportUnexplained(failure);
    // An observable may fail late: after it seemed to succeed, or when another submit has begun.
    if (submission !== this.#latest) return;
    if (failure) {
      if (this.#status() === 'saved') for (const node of submission.edited()) node.markDirty();
      const { placed, notes } = submission.place(failure);
      showRefusals(placed);
      return this.showFailure(nodesIn(form), notes, failure.reason);
    }
    const unsaved = submission.unsaved(this.#wasClickedIn);
    form.markPristine();
    for (const node of unsaved) node.markDirty();
    this.#savedNodes = nodesIn(form);
    for (const node of this.#savedNodes) node.setSubmitted(false);
    this.#status.set('saved');
  }

  /** Resolves to whether `work` ended before the wait was called off. `end` aborts in both cases. */
  async #waitFor(work: (end: AbortSignal) => Promise<unknown>): Promise<boolean> {
    const wait = (this.#wait = new AbortController());
    this.#status.set('waiting');
    await work(wait.signal);
    if (wait.signal.aborted) return false;
    this.stop();
    return true;
  }
}

/** Moves what is typed in a form, but held back by a field or by `updateOn: 'blur'`, into the nodes. */
export function commitEdits(form: HTMLElement, nodes: readonly FormNode[]): void {
  flushPlaces(nodes);
  // Enter submits without leaving the input, and Angular's own accessors listen only for that.
  const focused = (form.getRootNode() as Document).activeElement;
  if (form.contains(focused) && nodes.some((node) => node.waitsForBlur?.()))
    focused?.dispatchEvent(new FocusEvent('blur'));
}

/** One error decides, whatever else is pending. */
export function verdictOn(nodes: readonly FormNode[]): 'valid' | 'invalid' | 'pending' {
  if (nodes.some((node) => node.errors().length)) return 'invalid';
  return nodes.some((node) => node.pending()) ? 'pending' : 'valid';
}

function isStuck(node: FormNode): boolean {
  const waitsAlone = nodesIn(node).every((one) => one.pending() === (one === node));
  // An upload may take any time, and its field shows how it is getting on.
  return waitsAlone && !node.hasDeadline() && !node.entry()?.isResolving;
}
