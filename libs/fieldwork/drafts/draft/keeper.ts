import { signal } from '@angular/core';
import { nodesIn, same, type FormNode, type Steps } from 'ngx-fieldwork/internal';
import type { Edits } from '../edits/edits';
import type { FormWatch, News } from '../edits/form-watch';
import { collect } from './collect';
import type { Drafts } from './drafts';
import { serialise, type Edit, type Stored } from './format';
import { Restorer } from './restore';
import type { Secrets } from './secrets';
import { Slot, type Found } from './slot';

/** Milliseconds without an edit, after which the draft is written. */
const PAUSE = 500;

/** What a keeper needs of its directive. */
export interface Surroundings {
  readonly watch: FormWatch;
  readonly drafts: Drafts;
  readonly secrets: Secrets;
  /** Whether a notice asks before a draft is restored. */
  asks(): boolean;
  steps(): Steps | undefined;
  /** Changes the form where Angular notices it, and calls `then` once that is drawn. */
  change(work: () => void, then: () => void): void;
}

/** A draft that waits for Restore or Discard. */
export interface Offer extends Stored {
  /** It was written while this form was open. */
  readonly isElsewhere: boolean;
}

/** Keeps the draft of one form under one key. */
export class Keeper {
  readonly state = signal<'none' | 'kept' | 'unavailable'>('none');
  readonly offer = signal<Offer | undefined>(undefined);
  /** The fields that the restored draft could not fill. */
  readonly omitted = signal<readonly FormNode[]>([]);

  readonly #slot: Slot;
  readonly #firstValue: unknown;
  /** Set from a restore until the person goes on. Meanwhile, a change is a record that loads late. */
  #restoring?: { restorer: Restorer; step?: number; presses: number; dirty: number };
  #timer?: ReturnType<typeof setTimeout>;
  /** What the store is taken to have: null if that is not known. */
  #written: { edit?: Edit; step?: number } | null = {};
  #isClosed = false;

  /** A form that `isSwitching` keys still shows the last record, and the next is about to load. */
  constructor(
    private readonly around: Surroundings,
    key: string,
    private edits: Edits,
    private isSwitching: boolean,
  ) {
    this.#slot = new Slot(around.drafts, key);
    this.#firstValue = edits.form.value();
    around.watch.presses.forget();
    if (isSwitching) this.#countFromNow();
    void this.check(false);
    if (edits.any()) this.#writeSoon();
  }

  /** Looks for a draft that this form has not written. */
  async check(isElsewhere = true): Promise<void> {
    const found = await this.#slot.read().catch(() => 'later' as const);
    if (found === 'gone') this.#withdraw();
    else if (found) this.#meet(found, isElsewhere);
  }

  hear(news: News): void {
    if (news === 'input') {
      this.#goOn();
      this.#writeSoon();
    } else if (news === 'change') {
      if (this.#takeAsLoad()) return;
      this.#goOn();
      if (this.edits.any()) this.#writeSoon();
      else this.#write();
    } else if (news === 'saved') {
      this.#goOn();
      if (this.around.watch.sending?.by === 'submit') this.dropOwnOffer();
      this.#write();
    } else if (news === 'failed') {
      if (!this.#restoring) this.#writeSoon();
    } else if (news !== 'sending') {
      this.noteStep();
      if (this.#timer) this.#write(news === 'hide');
    }
  }

  /** For when a wizard may have gone to another step. */
  noteStep(): void {
    const step = this.around.steps()?.position();
    const known = this.#restoring ?? (this.#written?.edit && this.#written);
    if (!known || step === undefined || step === (known.step ?? 0)) return;
    if (this.#restoring && !this.around.watch.presses.isRecent()) return;
    this.#goOn();
    this.#writeSoon();
  }

  restore(isAsked = true): void {
    const offer = this.offer();
    if (!offer) return;
    const { watch, secrets } = this.around;
    const hadEdits = !!this.#written?.edit;
    this.#cancelWrite();
    this.#endOffer();
    this.isSwitching = false;
    watch.presses.forget();
    watch.isRestoring = !isAsked;
    this.state.set('kept');
    watch.look();
    // What was typed while the notice waited belongs in the draft too.
    const hasMore = this.edits.any();
    this.#restoring = {
      restorer: new Restorer(this.edits, offer.edit, secrets, offer.isElsewhere && hadEdits),
      step: offer.step,
      presses: isAsked ? -1 : watch.presses.count,
      dirty: 0,
    };
    this.#apply();
    if (hasMore) this.#writeSoon();
  }

  discard(): void {
    if (!this.offer()) return;
    this.#endOffer();
    this.#write();
  }

  /** For a submit or a reset, which have no say over another tab's work. */
  dropOwnOffer(): void {
    if (!this.offer()?.isElsewhere) this.discard();
  }

  /** All drafts have been removed. */
  forget(): void {
    this.#goOn();
    this.#cancelWrite();
    this.#countFromNow();
    this.#withdraw();
    this.#written = {};
  }

  /** `isFormAhead` says that the form may hold the next record already. */
  close(isFormAhead: boolean): void {
    if (this.#timer && !isFormAhead) this.#write();
    this.#cancelWrite();
    this.#goOn();
    this.#isClosed = true;
  }

  #meet(found: Found, isElsewhere: boolean): void {
    if (this.#isClosed) return;
    this.offer.set(found === 'later' ? undefined : { ...found, isElsewhere });
    if (found === 'later') return this.state.set('unavailable');
    const { watch } = this.around;
    if (this.around.asks() || watch.isDestroyed) return;
    watch.look();
    if (!isElsewhere || !this.edits.any()) this.restore(false);
  }

  #endOffer(): void {
    this.offer.set(undefined);
    this.#slot.release();
    this.#written = null;
  }

  #withdraw(): void {
    const wasHeld = !!this.offer();
    this.offer.set(undefined);
    this.state.set('none');
    if (wasHeld) this.#writeSoon();
  }

  /** Whether a change comes from a record that loads. If so, the draft goes over it again. */
  #takeAsLoad(): boolean {
    const { presses } = this.around.watch;
    const { form } = this.edits;
    const restoring = this.#restoring;
    if (presses.isRecent()) return false;
    if (this.isSwitching) return (this.#countFromNow(), true);
    if (!restoring || dirtyIn(form) > restoring.dirty) return false;

    const isReset = restoring.dirty && !form.dirty() && same(form.value(), this.#firstValue);
    if (isReset && restoring.presses !== presses.count) return false;
    this.#apply();
    return true;
  }

  #apply(): void {
    const restoring = this.#restoring;
    if (!restoring) return;
    const { watch, secrets } = this.around;
    secrets.scan(watch.element, this.edits.form);
    this.around.change(
      () => restoring.restorer.apply(),
      // The answers decide which steps there are.
      () => restoring === this.#restoring && this.around.steps()?.show(restoring.step ?? 0),
    );
    watch.look();
    restoring.dirty = dirtyIn(this.edits.form);
    this.omitted.set(restoring.restorer.omitted);
  }

  /** From here on, what changes is the person's work. */
  #goOn(): void {
    this.#restoring = undefined;
    this.isSwitching = this.around.watch.isRestoring = false;
  }

  #countFromNow(): void {
    this.edits = this.around.watch.restart(this.edits);
  }

  #writeSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = this.around.watch.later(() => this.#write(), PAUSE);
  }

  #cancelWrite(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #write(isClosing = false): void {
    this.#cancelWrite();
    if (this.offer()) return;
    const { watch, secrets, drafts } = this.around;
    watch.look();
    if (this.edits.any()) secrets.scan(watch.element, this.edits.form);
    const edit = collect(this.edits, secrets);
    const content = edit
      ? { edit, step: this.around.steps()?.position() ?? this.#written?.step }
      : {};
    if (same(content, this.#written)) return;

    this.#written = content;
    const saved = Date.now();
    const text = edit && serialise({ saved, expires: saved + drafts.lifetime, ...content, edit });
    this.#slot.write(text ?? null, isClosing).then(
      (found) => (found ? this.#meet(found, true) : this.state.set(edit ? 'kept' : 'none')),
      () => {
        this.#written = null;
        this.state.set('unavailable');
      },
    );
  }
}

function dirtyIn(form: FormNode): number {
  return nodesIn(form).filter((node) => node.dirty()).length;
}
