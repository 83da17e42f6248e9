import {
  afterNextRender,
  afterRenderEffect,
  computed,
  Directive,
  ErrorHandler,
  inject,
  input,
  numberAttribute,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { injectText, type SubmitAction } from 'ngx-fieldwork';
import {
  editorOf,
  isInUse,
  membersOf,
  nodesIn,
  prepareSubmit,
  REFUSAL_READER,
  showRefusals,
  Submission,
  type Failure,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { FormWatch, type FormEvent } from '../edits/form-watch';
import { OnForm } from '../edits/on-form';
import {
  advance,
  maySend,
  retryDelay,
  START,
  stateOf,
  type AutosaveState,
  type Progress,
  type ProgressEvent,
} from './progress';

/** Milliseconds after which a request counts as failed, since a submit waits for it. */
const PATIENCE = 30_000;

/**
 * Saves a form after each pause in which what was edited is valid. It sends one request at a time,
 * and tries again when the network fails. It never moves focus.
 *
 * @example
 * <form [formGroup]="form" [fwAutosave]="save"><fw-autosave-status />…</form>
 */
@Directive({ selector: 'form[fwAutosave]', exportAs: 'fwAutosave', providers: [FormWatch] })
export class FwAutosave<T = unknown> extends OnForm<T> {
  /** What to do with the form's value, as for `[fwSubmit]`. Null turns saving off. */
  readonly fwAutosave = input.required<SubmitAction<T> | null>();
  /** The pause, in milliseconds. */
  readonly fwAutosaveDelay = input(1000, { transform: numberAttribute });

  /** @internal */
  readonly progress = signal<Progress>(START);
  /** Whether the edits are saved. */
  readonly state: Signal<AutosaveState> = computed(() => stateOf(this.progress()));

  readonly #errorHandler = inject(ErrorHandler);
  readonly #readRefusal = inject(REFUSAL_READER, { optional: true });
  readonly #text = injectText();
  #timer?: ReturnType<typeof setTimeout>;
  /** The time until which the server has asked to be left alone. */
  #notBefore = 0;
  #latest?: { submission: Submission; closing: boolean; abort: AbortController };
  /** The nodes that show a refusal of the last request. */
  #refused: FormNode[] = [];

  constructor() {
    super();
    const { watch } = this;
    watch.events.subscribe((event) => this.#hear(event));
    watch.isOwed = () => this.progress().isOwed;
    const isOn = computed(() => !!this.fwAutosave());
    afterRenderEffect(() => {
      if (isOn()) untracked(() => this.state() === 'unsaved' && this.#saveIn());
    });
    afterNextRender(() =>
      watch.on(watch.element.ownerDocument.defaultView, 'online', () => {
        if (this.progress().failures) this.#save();
      }),
    );
  }

  #hear(event: FormEvent): void {
    const { sending, isDestroyed } = this.watch;
    const { request, problem, hasEdits: hadEdits = false } = this.progress();
    const hasEdits = (): boolean => !!this.watch.edits()?.any();
    const isEditedSince = !!sending?.isEditedSince;

    if (event.type === 'typed' || event.type === 'edited') {
      this.#advance({ type: 'edited' });
      this.#saveIn();
    } else if (event.type === 'leave') {
      if (event.page === 'closing' && request) this.#resendForClosing();
      else if (this.#timer && (problem !== 'retrying' || isDestroyed || event.page === 'closing'))
        this.#save(!!event.page);
    } else if (event.type === 'submission') {
      const { origin, status } = event.submission;
      if (origin === 'submit' && status === 'saved')
        this.#advance({ type: 'submitted', hasEdits: hasEdits(), isEditedSince });
    } else if (event.type === 'rebound' || (event.type === 'written' && event.edits !== 'kept')) {
      const isUndone = event.type === 'written' && event.edits === 'undone';
      this.#advance({ type: 'replaced', hadUnsent: request ? isEditedSince : hadEdits, isUndone });
    } else if (!hasEdits()) {
      this.#advance({ type: 'looked', hasEdits: false });
    } else if (
      !problem ||
      event.type === 'merged' ||
      !this.#latest?.submission.holds(this.#latest.submission.form)
    ) {
      // A form that was only disabled for a request, and enabled again, has nothing new to send.
      this.#advance({ type: 'edited' });
      this.#saveIn();
    }
  }

  #advance(event: ProgressEvent): void {
    this.progress.update((progress) => advance(progress, event));
  }

  #saveIn(delay = this.fwAutosaveDelay()): void {
    clearTimeout(this.#timer);
    this.#timer = this.watch.later(() => this.#save(), delay);
  }

  #save(closing = this.watch.element.ownerDocument.hidden): void {
    const { watch } = this;
    const [edits, action] = [watch.look(), this.fwAutosave()];
    // A restored draft may stand over a record that is yet to load.
    const record = edits?.form.record;
    const isOn = edits && action && (record ? !record.obstacle() : !watch.isRestoring);
    const dirty = isOn ? nodesIn(edits.form).filter((node) => node.dirty()) : [];
    if (isOn) watch.write(() => dirty.forEach((node) => editorOf(node).endDebounce()));
    this.#advance({ type: 'looked', hasEdits: !!watch.look()?.any() });
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!isOn || !maySend(this.progress(), edits.anyInModel()) || dirty.some(isWrong)) return;

    const wait = this.#notBefore - Date.now();
    if (wait > 0) return void (watch.isDestroyed || this.#saveIn(wait));
    const isSubmitting = watch.sending?.submission.origin === 'submit';
    if (isSubmitting && watch.isDestroyed) return;
    // A form that has gone cannot wait for a check, so its server must judge.
    const isEarly = isSubmitting || watch.submitter?.isBusy() || dirty.some((one) => one.pending());
    if (isEarly && !watch.isDestroyed) return this.#saveIn(Math.max(this.fwAutosaveDelay(), 100));
    watch.zone.run(() => this.#send(edits.form, action, closing));
  }

  /** A request that was made without `keepalive` dies with the page, and no later one could follow it. */
  #resendForClosing(): void {
    const latest = this.#latest;
    this.watch.look();
    if (!latest || (latest.closing && !this.watch.sending?.isEditedSince)) return;
    this.#advance({ type: 'unanswered' });
    this.#save(true);
    if (this.#latest !== latest) latest.abort.abort();
  }

  #send(form: FormNode, action: SubmitAction<T>, closing: boolean): void {
    const { watch } = this;
    const present = new Set(nodesIn(form));
    // The errors of a submit stay, as its server may be stricter.
    prepareSubmit(
      this.#refused.splice(0).filter((node) => present.has(node)),
      false,
    );
    const submission = new Submission(form, 'autosave', this.#readRefusal);
    // Only time aborts it: the last edit must arrive also when the form has gone.
    const abort = new AbortController();
    const timeout = watch.later(() => {
      abort.abort();
      void submission.fail(new Error('The autosave was not answered in time.'));
    }, PATIENCE);
    this.#latest = { submission, closing, abort };

    let end!: () => void;
    this.#setRequest(new Promise<void>((resolve) => (end = resolve)));
    watch.begin(submission, () => {
      clearTimeout(timeout);
      if (submission === this.#latest?.submission) this.#finish(submission);
      end();
    });
    this.#advance({ type: 'sent' });
    void submission.run(action, { submitter: null, abortSignal: abort.signal, closing });
  }

  #finish(submission: Submission): void {
    const { failure } = submission;
    this.#setRequest(undefined);
    if (failure) this.#fail(submission, failure);
    else this.#advance({ type: 'saved', hasEdits: !!this.watch.edits()?.any() });

    const progress = this.progress();
    if (progress.problem !== 'retrying') return void (this.#timer || this.#saveIn(0));
    if (!this.watch.isDestroyed) this.#saveIn(retryDelay(progress));
  }

  /** Shows a failure as a submit would, but keeps quiet about fields that nobody has been in. */
  #fail(submission: Submission, failure: Failure): void {
    const { cause, reason, status = 0 } = failure;
    const { failures, request } = this.progress();
    if (reason === 'ui.submitFailed' && !failures) this.#errorHandler.handleError(cause);
    const { placed, notes } = submission.place(failure, (one) => isInUse(one) && !one.children());
    const isPassing = status < 400 || status >= 500 || status === 408;
    this.#notBefore = retryTimeOf(cause);
    if (status === 429 || (isPassing && reason)) return this.#advance({ type: 'unanswered' });

    const visited = [...placed].filter(([node]) => node.dirty() || node.touched());
    if (request !== 'outdated') showRefusals(visited);
    this.#refused = visited.map(([node]) => node);
    if (reason && reason !== 'ui.submitFailed') notes.push(this.#text(reason));
    this.#advance({ type: 'refused', isEditedSince: !submission.holds(submission.form), notes });
  }

  #setRequest(request: Promise<void> | undefined): void {
    this.watch.autosave = request;
    if (this.watch.submitter) this.watch.submitter.autosave = request;
  }
}

/** The server's last word on a value does not count, as an edit elsewhere may have put it right. */
function isWrong(node: FormNode): boolean {
  return node.errors().some(({ key }) => key !== 'server');
}

/** The time that a `Retry-After` header names, in seconds from now or as a date. Without one, 0. */
function retryTimeOf(answer: unknown): number {
  const { headers = membersOf(membersOf(answer)['response'])['headers'] } = membersOf(answer);
  const { get, 'retry-after': plain } = membersOf(headers);
  const text = String(typeof get === 'function' ? get.call(headers, 'retry-after') : plain);
  const time = /^\d+$/.test(text) ? Date.now() + +text * 1000 : Date.parse(text) || 0;
  // Timers treat a delay of 25 days or more as none.
  return Math.min(time, Date.now() + 86_400_000);
}
