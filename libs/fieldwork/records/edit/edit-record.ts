import {
  assertInInjectionContext,
  computed,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
  type Resource,
  type Signal,
} from '@angular/core';
import { AbstractControl } from '@angular/forms';
import {
  addWords,
  attachValidator,
  demand,
  followSubmissions,
  nodeOf,
  RECORD_WORDS,
  same,
  type FormNode,
  type SignalField,
  type Submission,
} from 'ngx-fieldwork/internal';
import type { Clash } from './merge';
import { RecordForm } from './record-form';
import type { Conflict, Edited, RecordEdit, RecordOptions, RecordState } from './types';

/**
 * Edits a record in a form of either engine. It loads the record, tells what has changed, merges
 * newer versions, and keeps the form from being sent while the record is missing or in conflict.
 * A source that holds `undefined` or `null` has no record yet.
 *
 * @example
 * const edit = editRecord(form, customer);
 * const save = () => http.patch('/api/customers/7', edit.changes());
 */
export function editRecord<R extends object, V>(
  form: { getRawValue(): V } | (() => { value: () => V; formFieldBindings(): readonly unknown[] }),
  source: Signal<R | null | undefined> | Resource<R | null | undefined>,
  options: RecordOptions<NoInfer<R>> = {},
): RecordEdit<Edited<R, V>> {
  demand(
    form instanceof AbstractControl || typeof form === 'function',
    'editRecord',
    'needs a form group or a signal form as its first argument',
  );
  demand(
    typeof source === 'function' || typeof source?.status === 'function',
    'editRecord',
    'needs a signal or a resource. For an observable use toSignal(), and for a plain record signal()',
  );
  if (!options.injector) assertInInjectionContext(editRecord);
  const edit = runInInjectionContext(
    options.injector ?? inject(Injector),
    () => new RecordEditor(form as AbstractControl | SignalField, source, options),
  );
  return edit as RecordEdit<unknown> as RecordEdit<Edited<R, V>>;
}

type Source = Signal<unknown> | (Resource<unknown> & { reload?(): unknown });

/** A request that is under way, or the last one. */
interface Sending {
  readonly submission: Submission;
  readonly sent: ReturnType<RecordForm['snapshot']>;
  /** For a request that fails after it seemed to succeed. */
  undo?: () => void;
}

/**
 * Decides when a version of the record goes into the form. It follows the source and the form's
 * submissions, and blocks the form. Create it in an injection context.
 */
export class RecordEditor implements RecordEdit<unknown> {
  readonly form: RecordForm;
  readonly value: Signal<unknown>;
  readonly changes: Signal<unknown>;
  readonly conflicts: Signal<readonly Conflict[]> = computed(() =>
    this.form
      .conflicts()
      .map(({ conflict, clash }) => (this.#clashes.set(conflict, clash), conflict)),
  );
  readonly state: Signal<RecordState> = computed(() => {
    const { status, record } = this.#read();
    if (status === 'error') return 'failed';
    const isThere = status === 'reloading' ? this.#isCurrent() : record != null;
    // The form has a record only once an effect has put it there.
    const isInForm = this.form.hasRecord() && (record == null || !this.form.isAnother(record));
    return isThere && isInForm ? 'ready' : 'loading';
  });

  /** The key of the error that keeps the form from being sent. */
  readonly #obstacle = computed(() => {
    const keys = { loading: 'fwLoading', failed: 'fwLoadFailed', ready: undefined };
    return keys[this.state()] ?? (this.conflicts().length ? 'fwConflict' : undefined);
  });
  /** False from when a resource starts on another record, or fails, until it has one again. */
  readonly #isCurrent = signal(false);
  /** `conflicts()` gives new objects after each edit, and the app may resolve an earlier one. */
  readonly #clashes = new WeakMap<Conflict, Clash>();
  /** What the source gave last. */
  #given: unknown;
  /** A version that came during a request. It may be that request's own result, so it waits for the outcome. */
  #held: unknown;
  #sending?: Sending;
  /** Requests that are still saving a record which the source has left, each with that record. */
  readonly #leftBehind = new Map<Submission, unknown>();
  readonly #errorHandler = inject(ErrorHandler, { optional: true });
  /** A save has ended while the resource was fetching, so its answer may be from before the save. */
  #isFetchStale = false;

  constructor(
    model: AbstractControl | SignalField,
    private readonly source: Source,
    private readonly options: RecordOptions<unknown>,
  ) {
    addWords(RECORD_WORDS);
    const node = nodeOf(model);
    this.form = untracked(() => new RecordForm(node, options));
    this.value = this.form.value;
    this.changes = this.form.changes;
    this.#connect(node);

    // At once, so that a model in a test has its record without waiting for an effect.
    if (canRead(() => this.#read())) untracked(() => this.#follow());
    effect(() => (this.#read(), untracked(() => this.#follow())));
    if (model instanceof AbstractControl) this.#invalidateWhileBlocked(model);
  }

  resolve(conflict: Conflict, keep: 'mine' | 'theirs'): void {
    const clash = this.#clashes.get(conflict);
    if (clash) untracked(() => this.form.resolve(clash, keep));
  }

  #connect(node: FormNode): void {
    const { form } = this;
    const stop = followSubmissions(node, (submission) => untracked(() => this.#hear(submission)));
    node.record = {
      obstacle: this.#obstacle,
      retry: () => untracked(this.state) === 'failed' && this.#reload(),
      edited: () => form.edited(),
      storedIn: (part) => form.storedIn(part),
      originOf: (part) => form.originOf(part),
      noteOrigin: (part, origin) => form.noteOrigin(part, origin),
      noteEditedRowRemoved: (list, row) => form.noteEditedRowRemoved(list, row),
      followers: form.followers,
    };
    inject(DestroyRef).onDestroy(() => {
      stop();
      if (node.record?.followers === form.followers) node.record = undefined;
    });
  }

  /** For a form that is sent by `(ngSubmit)`, and for `form.valid` in general. */
  #invalidateWhileBlocked(control: AbstractControl): void {
    let obstacle: string | undefined;
    const detach = attachValidator(control, () => (obstacle ? { [obstacle]: true } : null));
    const show = (now: string | undefined): void => {
      if (now === obstacle) return;
      obstacle = now;
      if (control.enabled) control.updateValueAndValidity();
    };
    show(this.form.hasRecord() ? undefined : 'fwLoading');
    effect(() => {
      const now = this.#obstacle();
      untracked(() => show(now));
    });
    inject(DestroyRef).onDestroy(() => (detach(), show(undefined)));
  }

  /** The source's record, unless that is being fetched. Reads signals. */
  #read(): { status?: string; record?: unknown } {
    const { source } = this;
    if (typeof source === 'function') return { record: source() };
    const status = source.status();
    // While it loads, a resource gives its default value. After a failure, it throws.
    return { status, record: /resolved|local/.test(status) ? source.value() : undefined };
  }

  #follow(): void {
    const { status, record } = this.#read();
    if (status === 'reloading') return;
    const [given, isStale] = [this.#given, this.#isFetchStale];
    this.#isFetchStale = false;
    if (status === 'loading') this.#noteLeaving();
    if (status === 'local' && this.#isLateAnswer(record)) {
      this.#isCurrent.set(false);
      return this.#reload();
    }
    this.#isCurrent.set(record != null);
    if (record == null || record === given) return;
    this.#given = record;
    // A store may repeat the version from before a save.
    if (status === undefined && same(record, given)) return;
    this.#take(record, isStale);
  }

  #runningSave(): Submission | undefined {
    const submission = this.#sending?.submission;
    return submission?.status === 'running' ? submission : undefined;
  }

  #noteLeaving(): void {
    const save = this.#runningSave();
    if (save) this.#leftBehind.set(save, this.form.base());
  }

  /**
   * An action often gives the server's answer to the resource. If the page has gone from order 1 to
   * order 2 meanwhile, that would put order 1 into the form, and the next save would write it over order 2.
   */
  #isLateAnswer(record: unknown): boolean {
    return [...this.#leftBehind.values()].some((left) => this.form.areVersions(left, record));
  }

  /** A version that `crossesSave` was on its way while a save was, so it may be from before or after that. */
  #take(record: unknown, crossesSave = false): void {
    if (this.form.isAnother(record)) {
      this.#noteLeaving();
      this.#runningSave()?.detach?.();
      this.#sending = undefined;
    }
    const isSending = !!this.#runningSave();
    this.#held = isSending ? record : undefined;
    if (isSending) return;
    if (crossesSave && this.form.predatesSave(record)) this.#reload();
    else this.form.take(record);
  }

  #hear(submission: Submission): void {
    if (submission.status === 'running') {
      const sent = this.form.hasRecord() && this.form.snapshot();
      this.#sending = sent ? { submission, sent } : undefined;
      return;
    }
    if (this.#leftBehind.has(submission)) this.#endLeftBehind(submission);
    const sending = this.#sending;
    if (sending?.submission !== submission) return;
    if (submission.status === 'saved') {
      sending.undo = this.form.markSaved(sending.sent);
      this.#isFetchStale = this.#read().status === 'reloading';
    } else {
      sending.undo?.();
      const { status = 0 } = submission.failure ?? { status: 400 };
      // Only a refusal says that the server has not taken it.
      if (status < 400 || status >= 500) this.form.markUnconfirmed(sending.sent);
    }

    if (this.#held) this.#take(this.#held, submission.status === 'saved');
    this.#answerConflict(submission);
  }

  #endLeftBehind(submission: Submission): void {
    // Its answer may be in the resource already, before the effect has run.
    this.#follow();
    this.#leftBehind.delete(submission);
    const { failure, detach } = submission;
    // No form shows a refusal of a record that has gone. The submit itself reports other failures.
    const isUnseen = !!detach && submission !== this.#sending?.submission;
    if (isUnseen && failure && failure.reason !== 'ui.submitFailed')
      this.#errorHandler?.handleError(failure.cause);
  }

  #answerConflict(submission: Submission): void {
    const { failure } = submission;
    const isRefusalOfFields = failure?.messages.some(
      ({ part }) => part && part !== submission.sent,
    );
    if (!failure || (failure.status !== 409 && failure.status !== 412) || isRefusalOfFields) return;
    submission.failure = { ...failure, reason: 'ui.conflict' };
    const current = failure.body == null ? undefined : this.options.recordIn?.(failure.body);
    // An error's body that the app took for the record must not replace the form.
    if (current && !this.form.isAnother(current)) this.#take(current);
    else this.#reload();
  }

  #reload(): void {
    const { source, options } = this;
    if (options.reload) options.reload();
    else if (typeof source !== 'function') source.reload?.();
  }
}

/** A source that reads a component's required input throws until that has been set. */
function canRead(read: () => unknown): boolean {
  try {
    untracked(read);
    return true;
  } catch {
    return false;
  }
}
