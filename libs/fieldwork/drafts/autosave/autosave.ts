import {
  afterNextRender,
  Directive,
  ErrorHandler,
  inject,
  input,
  numberAttribute,
  signal,
  type Signal,
} from '@angular/core';
import type { SubmitAction } from 'ngx-fieldwork';
import {
  nodesIn,
  prepareSubmit,
  REFUSAL_READER,
  runAction,
  sentValueOf,
  Snapshot,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { FormWatch, type News } from '../edits/form-watch';
import { OnForm } from '../edits/on-form';
import { readFailure } from './failure';

/** Where the edits of an `[fwAutosave]` form stand. It begins as `saved`. */
export type AutosaveState = 'unsaved' | 'saving' | 'saved' | 'failed';

/** Milliseconds before the first retry, which doubles up to the longest. */
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 60_000;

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

  readonly #state = signal<AutosaveState>('saved');
  readonly #errorHandler = inject(ErrorHandler);
  readonly #readRefusal = inject(REFUSAL_READER, { optional: true });
  #timer?: ReturnType<typeof setTimeout>;
  /** Failures of the network in a row. */
  #failures = 0;
  /** The server may hold something else than the baseline, so even an undone edit must be sent. */
  #isOwed = false;
  /** What was refused. It is not sent again. */
  #refused?: Snapshot;
  /** The nodes that show a refusal of the last request. */
  #marked: FormNode[] = [];
  #last?: Snapshot;

  /** Whether the edits are saved. */
  readonly state: Signal<AutosaveState> = this.#state.asReadonly();
  /**
   * What the status line says besides the state. Nothing, until there has been an edit.
   * @internal
   */
  readonly details = signal<{ willRetry?: boolean; notes?: string[] } | undefined>(undefined);

  constructor() {
    super();
    const { watch } = this;
    watch.news.subscribe((news) => this.#hear(news));
    afterNextRender(() =>
      watch.on(watch.element.ownerDocument.defaultView, 'online', () => {
        if (this.#failures) this.#save();
      }),
    );
  }

  #hear(news: News): void {
    const { watch } = this;
    if (news === 'leave' || news === 'hide') {
      if (this.#timer && (!this.#failures || watch.isDestroyed)) this.#save();
    } else if (news === 'input' || news === 'change') {
      if (news === 'input') this.#refused = undefined;
      if (news === 'change' && !this.#isDue()) return this.#rest();
      this.#show('unsaved');
      this.#saveIn(this.fwAutosaveDelay());
    } else if (watch.sending?.by === 'submit') {
      // A submit from code cannot be held back, so the running request may land after it.
      if (news === 'sending') this.#isOwed ||= !!watch.request;
      if (news === 'saved' && !watch.request) this.#isOwed = false;
      if (news === 'saved') [this.#refused, this.#failures] = [undefined, 0];
      if (news === 'saved' && !this.#isDue()) this.#rest();
      // What a submit could not save is not for autosave to send again unasked.
      else if (news === 'saved' || this.#timer) this.#saveIn(this.fwAutosaveDelay());
    }
  }

  #isDue(): boolean {
    const isRefused = this.#refused?.holds(this.#refused.root.node);
    return !!this.fwAutosave() && !isRefused && (this.#isOwed || !!this.watch.edits()?.any());
  }

  /** Nothing is to be sent. */
  #rest(): void {
    if (!this.watch.edits()?.any()) this.#refused = undefined;
    if (!this.#refused) this.#show('saved');
  }

  #show(state: 'unsaved' | 'saved'): void {
    if (this.watch.request || this.#state() === state || !this.fwAutosave()) return;
    this.#state.set(state);
    this.details.set({});
  }

  #saveIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = this.watch.later(() => this.#save(), delay);
  }

  #save(): void {
    const { watch } = this;
    const [form, action] = [watch.edits()?.form, this.fwAutosave()];
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // The end of a request comes back here. A restored draft may stand over a record yet to load.
    if (!form || !action || watch.request || watch.isRestoring) return;
    watch.look();
    if (!this.#isDue()) return this.#rest();

    const edited = nodesIn(form).filter((node) => node.dirty());
    if (edited.some(isWrong)) return;
    if (watch.sending || watch.gate?.wait() || edited.some((node) => node.pending())) {
      if (!watch.isDestroyed) this.#saveIn(Math.max(this.fwAutosaveDelay(), 100));
      return;
    }
    // Submits wait for it from the moment that the action begins.
    let end!: () => void;
    watch.request = new Promise<void>((resolve) => (end = resolve));
    void watch.zone.run(() => this.#send(form, action)).finally(end);
  }

  async #send(form: FormNode, action: SubmitAction<T>): Promise<void> {
    const { watch } = this;
    const nodes = new Set(nodesIn(form));
    // The errors of a submit stay, as its server may be stricter.
    prepareSubmit(
      this.#marked.splice(0).filter((node) => nodes.has(node)),
      false,
    );
    const sent = (this.#last = new Snapshot(form));
    this.#isOwed = false;
    this.#refused = undefined;
    this.#state.set('saving');
    watch.hear('sending', 'autosave');

    let failing: Promise<void> | undefined;
    // Nothing aborts it: the last edit must arrive also when the form has gone.
    const context = { submitter: null, abortSignal: new AbortController().signal };
    await runAction(action, sentValueOf(form) as T, context, (failure) => {
      failing = this.#fail(failure, sent);
    });
    if (failing) return failing;

    watch.request = undefined;
    this.#failures = 0;
    watch.hear('saved', 'autosave');
    this.#goOn();
  }

  /** After a request: sends what was edited during it. */
  #goOn(): void {
    if (!this.#isDue()) return this.#rest();
    this.#show('unsaved');
    if (!this.#timer) this.#save();
  }

  async #fail(failure: unknown, sent: Snapshot): Promise<void> {
    const { watch } = this;
    const { cause, willRetry, notes, errors } = await readFailure(failure, sent, this.#readRefusal);
    if (cause && !this.#failures) this.#errorHandler.handleError(cause);
    // An observable may fail late, when the next request has begun.
    if (sent !== this.#last) return;
    watch.request = undefined;
    watch.hear('failed', 'autosave');
    for (const [node, messages] of errors) {
      node.refuse('server', { messages });
      node.setSubmitted(true);
      this.#marked.push(node);
    }
    this.#state.set('failed');
    this.details.set({ willRetry, notes });

    if (willRetry) {
      this.#isOwed = true;
      const delay = Math.min(FIRST_RETRY * 2 ** this.#failures++, LONGEST_RETRY);
      if (!watch.isDestroyed) this.#saveIn(delay);
    } else {
      [this.#refused, this.#failures] = [sent, 0];
      this.#goOn();
    }
  }
}

/** The server's last word on a value does not count, as an edit elsewhere may have put it right. */
function isWrong(node: FormNode): boolean {
  return node.errors().some(({ key }) => key !== 'server');
}
