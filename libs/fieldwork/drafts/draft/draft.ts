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
import { Report } from 'ngx-fieldwork/internal';
import type { Edits } from '../edits/edits';
import { FormWatch } from '../edits/form-watch';
import { OnForm } from '../edits/on-form';
import { Drafts } from './drafts';
import { Keeper, type Surroundings } from './keeper';
import { Secrets } from './secrets';

/**
 * - `none`: there is nothing to keep.
 * - `offered`: a draft waits for `restore()` or `discard()`, and nothing is written meanwhile.
 * - `kept`: the edits are in the store.
 * - `unavailable`: the store is full, blocked or missing, or holds a draft of a later version.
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
  readonly keeper = signal<Keeper | undefined>(undefined);
  /** @internal */
  readonly notices: Set<unknown> = new Set();

  /** Whether a draft is kept, waits to be restored, or cannot be kept. */
  readonly state: Signal<DraftState> = computed(() =>
    this.keeper()?.offer() ? 'offered' : (this.keeper()?.state() ?? 'none'),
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
  readonly #around: Surroundings = {
    watch: this.watch,
    drafts: this.#drafts,
    secrets: new Secrets(this.fwDraftOmit),
    asks: () => this.notices.size > 0,
    steps: () => this.#report?.steps,
    change: (work, then) => {
      this.watch.zone.run(work);
      afterNextRender(then, { injector: this.#injector });
    },
  };
  /** The last key that was used, and the form that it was used for. */
  #opened?: { key: string; edits: Edits };

  constructor() {
    super();
    const { watch } = this;
    // It outlives the directive: an action may navigate away, and only then succeed.
    watch.news.subscribe((news) => {
      if (news === 'change' && this.#key() !== this.#opened?.key) this.#close(true);
      this.keeper()?.hear(news);
    });
    afterRenderEffect(() => {
      const [key, edits] = [this.#key(), watch.edits()];
      untracked(() => this.#open(key, edits));
    });
    afterNextRender(() => this.#listen());
    const clearing = this.#drafts.cleared.subscribe(() => this.keeper()?.forget());
    inject(DestroyRef).onDestroy(() => clearing.unsubscribe());
  }

  /** Puts the offered draft into the form. */
  restore(): void {
    untracked(() => this.keeper()?.restore());
  }

  /** Drops the offered draft, and keeps this form's edits in its place. */
  discard(): void {
    untracked(() => this.keeper()?.discard());
  }

  #open(key: string | null, edits: Edits | undefined): void {
    const last = this.#opened;
    // A form that was replaced has had its last edits written.
    this.#close(edits !== last?.edits);
    if (key === null || !edits) return;
    this.#opened = { key, edits };
    this.keeper.set(new Keeper(this.#around, key, edits, edits === last?.edits));
    this.#drafts.sweep();
  }

  #close(isFormAhead: boolean): void {
    this.keeper()?.close(isFormAhead);
    this.keeper.set(undefined);
  }

  #listen(): void {
    const { watch } = this;
    const { element } = watch;
    const page = element.ownerDocument;
    // Before a button shows a password, and while an input that may yet go is still there.
    const scan = (event?: Event): void => {
      const form = untracked(watch.edits)?.form;
      const target = event?.target as HTMLElement | undefined;
      if (form) untracked(() => this.#around.secrets.scan(element, form, target));
    };
    scan();
    watch.on(element, 'click', scan);
    watch.on(element, 'focusin', scan);
    // A wizard moves focus to each new step.
    watch.on(element, 'focusin', () => untracked(() => this.keeper()?.noteStep()));
    watch.on(element, 'reset', () => this.keeper()?.dropOwnOffer());
    // Another tab may have written meanwhile.
    watch.on(page, 'visibilitychange', () => page.hidden || this.keeper()?.check());
    watch.on(page.defaultView, 'focus', ({ eventPhase, AT_TARGET }) => {
      if (eventPhase === AT_TARGET) void this.keeper()?.check();
    });
  }
}
