import {
  afterNextRender,
  afterRenderEffect,
  computed,
  DestroyRef,
  Directive,
  inject,
  Injector,
  input,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { noteImported, Report, type Submission } from 'ngx-fieldwork/internal';
import type { Edits } from '../edits/edits';
import { FormWatch } from '../edits/form-watch';
import { OnForm } from '../edits/on-form';
import { DraftSession, type DraftHost } from './draft-session';
import { Drafts } from './drafts';
import { Secrets } from './secrets';

/**
 * - `none`: there is nothing to keep.
 * - `offered`: a draft waits for `restore()` or `discard()`.
 * - `kept`: the edits are in the store.
 * - `unavailable`: the store is full, blocked or missing, or holds a draft of a later version.
 *
 * @example
 * const needsWarning = (state: DraftState) => state === 'unavailable';
 */
export type DraftState = 'none' | 'offered' | 'kept' | 'unavailable';

/**
 * Keeps what a person has changed in a form until it is submitted or reset, and brings it back
 * after a reload. It never keeps passwords, cards, one-time codes, files, or what is inside an
 * element with the attribute `fwNoDraft`.
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="save" [fwDraft]="'order-' + id()">
 *   <fw-draft-notice />
 * </form>
 */
@Directive({ selector: 'form[fwDraft]', exportAs: 'fwDraft', providers: [FormWatch] })
export class FwDraft extends OnForm {
  /** The draft's name, which must differ for each record. While it is null, nothing is kept or restored. */
  readonly fwDraft = input.required<string | null | undefined>();
  /** The paths of more values that are never kept, with `*` for any row: `people.*.taxId`. */
  readonly fwDraftOmit = input<readonly string[]>([]);

  /** @internal */
  readonly session = signal<DraftSession | undefined>(undefined);
  /** @internal */
  readonly notices: Set<unknown> = new Set();

  /** Whether a draft is kept, waits to be restored, or cannot be kept. */
  readonly state: Signal<DraftState> = computed(() =>
    this.session()?.offer() ? 'offered' : (this.session()?.state() ?? 'none'),
  );

  readonly #drafts = inject(Drafts);
  readonly #injector = inject(Injector);
  readonly #report = inject(Report, { self: true, optional: true });
  readonly #key = computed(() => {
    const name = this.fwDraft();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && name === '')
      throw new Error('Fieldwork: give fwDraft a name, as in <form fwDraft="order">.');
    return name == null ? null : this.#drafts.keyFor(name);
  });
  readonly #host: DraftHost = {
    watch: this.watch,
    drafts: this.#drafts,
    secrets: new Secrets(this.fwDraftOmit),
    asks: () => this.notices.size > 0,
    steps: () => this.#report?.steps,
    afterRender: (then) => afterNextRender(then, { injector: this.#injector }),
  };
  /** The last key that was used, and the form that it was used for. */
  #opened?: { key: string; edits: Edits; session: DraftSession };
  /** The session in which each request began. The key may change during it, as when an action gives an id. */
  readonly #senders = new WeakMap<Submission, DraftSession | undefined>();

  constructor() {
    super();
    if (typeof ngDevMode === 'undefined' || ngDevMode) noteImported('fwDraft');
    const { watch } = this;
    const hasOtherKey = (): boolean => !!this.#opened && this.#key() !== this.#opened.key;
    watch.expectsRecord = () => (hasOtherKey() && !!this.#key()) || !!this.session()?.isSwitching;
    // It outlives the directive: an action may navigate away, and only then succeed.
    watch.events.subscribe((event) => {
      if (hasOtherKey() || event.type === 'rebound') this.#close();
      if (event.type === 'submission') this.#hearOf(event.submission);
      this.session()?.hear(event);
    });
    afterRenderEffect(() => {
      const [key, edits] = [this.#key(), watch.edits()];
      untracked(() => this.#open(key, edits));
    });
    afterNextRender(() => this.#listen());

    const orders = this.#drafts.orders.subscribe(({ type, prefix }) => {
      const { key, session } = this.#opened ?? {};
      if (key?.startsWith(prefix)) untracked(() => void session?.[type]());
    });
    inject(DestroyRef).onDestroy(() => orders.unsubscribe());
  }

  /** Puts the offered draft into the form. */
  restore(): void {
    untracked(() => this.session()?.restore());
  }

  /** Drops the offered draft, and keeps this form's edits in its place. */
  discard(): void {
    untracked(() => this.session()?.discard());
  }

  #hearOf(submission: Submission): void {
    if (submission.status === 'running') this.#senders.set(submission, this.session());
    const sender = this.#senders.get(submission);
    if (submission.status === 'saved' && sender !== this.session()) sender?.savedAfterClose();
  }

  #open(key: string | null, edits: Edits | undefined): void {
    const last = this.#opened;
    this.#close();
    if (key === null || !edits) return;
    const isSameForm = edits === last?.edits;
    const session =
      isSameForm && key === last.key && last.session.reopen()
        ? last.session
        : new DraftSession(this.#host, key, edits, isSameForm);
    this.#opened = { key, edits, session };
    this.session.set(session);
    this.#drafts.start();
  }

  #close(): void {
    const session = this.session();
    this.session.set(undefined);
    session?.close();
  }

  #listen(): void {
    const { watch } = this;
    const { element } = watch;
    const page = element.ownerDocument;
    const { secrets } = this.#host;
    // Before a button shows a password, and while an input that may yet go is still there.
    const scan = (event?: Event): void => {
      const [form, target] = [watch.edits()?.form, event?.composedPath()[0]];
      if (!form) return;
      if (event?.type !== 'input') secrets.scan(element, form);
      if (target instanceof HTMLElement) secrets.scanAround(target, form, event?.type === 'click');
    };
    untracked(scan);
    for (const type of ['click', 'focusin', 'input']) watch.on(page, type, scan);
    watch.on(page, 'click', ({ target }) => {
      if (target instanceof Element && target.closest('button,[type=reset]'))
        this.session()?.noteButton();
    });
    // A wizard moves focus to each new step.
    watch.on(element, 'focusin', () => this.session()?.noteStep());
    watch.on(element, 'submit', () => {
      this.session()?.noteButton();
      if (!watch.submitter) this.session()?.noteSubmit();
    });
    // Another tab may have written meanwhile.
    watch.on(page, 'visibilitychange', () => page.hidden || this.session()?.check());
    watch.on(page.defaultView, 'focus', ({ eventPhase, AT_TARGET }) => {
      if (eventPhase === AT_TARGET) void this.session()?.check();
    });
  }
}
