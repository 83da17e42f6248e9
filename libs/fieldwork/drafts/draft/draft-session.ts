import { signal } from '@angular/core';
import { same, type FormNode, type Steps, type Submission } from 'ngx-fieldwork/internal';
import type { Edits, NodeState } from '../edits/edits';
import type { FormEvent, FormWatch } from '../edits/form-watch';
import { collect, type Collected } from './collect';
import type { Drafts } from './drafts';
import { serialise, type Edit, type Stored } from './format';
import { Restorer } from './restore';
import type { Secrets } from './secrets';
import { combine, overwrittenIn } from './set-aside';
import { StoredDraft, type Found } from './stored-draft';

/** Milliseconds without an edit, after which the draft is written. */
const PAUSE = 500;
/** Milliseconds after which a write that failed is tried again. */
const RETRY = 5000;

/** What a session needs of its directive. */
export interface DraftHost {
  readonly watch: FormWatch;
  readonly drafts: Drafts;
  readonly secrets: Secrets;
  /** Whether a notice asks before a draft is restored. */
  asks(): boolean;
  steps(): Steps | undefined;
  afterRender(then: () => void): void;
}

/** A draft that waits for Restore or Discard. */
export interface Offer extends Omit<Stored, 'expires'> {
  /**
   * - `earlier`: it was there when the form opened;
   * - `elsewhere`: another tab has written it since;
   * - `overwritten`: it has edits from this form that a record has replaced. Writing goes on.
   */
  readonly source: 'earlier' | 'elsewhere' | 'overwritten';
}

/**
 * Keeps the draft of one form under one key. It:
 * - writes the person's edits after each pause;
 * - offers or restores a draft that it finds, and puts it back over a record that loads late;
 * - sets aside the edits that the app overwrites, so that they stay in the draft.
 */
export class DraftSession {
  readonly state = signal<'none' | 'kept' | 'unavailable'>('none');
  readonly offer = signal<Offer | undefined>(undefined);
  /** What the restored draft could not bring back. */
  readonly missed = signal<Pick<Restorer, 'omitted' | 'lost'>>({ omitted: [], lost: [] });

  readonly #stored: StoredDraft;
  /** The person's edits as they left them. The app may overwrite them at any time. */
  #collected?: Collected;
  /** Edits that are in the draft, and not in the form. */
  #setAside?: Edit;
  /** What was set aside when an autosave began. Unlike a submit, that does not show that the person is done. */
  #unsent?: Edit;
  /** Dirty nodes whose values are not the person's edits of this record, until they edit them again. */
  #ignored = new Map<FormNode, NodeState>();
  /** Set from a restore until the person edits. `mayBeCleared` says that a button was pressed since. */
  #restoring?: { restorer: Restorer; step?: number; mayBeCleared: boolean };
  /** What the store is taken to have, with the edit as text. Null if that is not known. */
  #written: { edit?: string; step?: number } | null = {};
  #timer?: ReturnType<typeof setTimeout>;
  /** The form has been submitted, and not edited since. */
  #isAllSent = false;
  #isClosed = false;

  /** A form that `isSwitching` keys still shows the last record, and the next is about to load. */
  constructor(
    private readonly host: DraftHost,
    key: string,
    private readonly edits: Edits,
    public isSwitching: boolean,
  ) {
    this.#stored = new StoredDraft(host.drafts, key);
    if (isSwitching) this.#ignoreEdits();
    void this.check('earlier');
    if (this.#collect()) this.#writeIn(PAUSE);
  }

  /** Looks for a draft that this form has not written, and writes its own again if that has gone. */
  async check(source: Offer['source'] = 'elsewhere'): Promise<void> {
    const found = await this.#stored.read().catch(() => 'later' as const);
    if (found !== 'gone') return found && this.#meet(found, source);
    if (this.#isBlocked()) this.offer.set(undefined);
    this.#written = {};
    this.state.set('none');
    if (!this.#isClosed) this.#write();
  }

  hear(event: FormEvent): void {
    if (event.type === 'typed' || event.type === 'edited') {
      this.#isAllSent = false;
      this.#endRestoring();
      if (event.type === 'typed' && this.#collected?.update(event.node)) this.#writeIn(PAUSE);
      else this.#collectAndWrite();
    } else if (event.type === 'written') {
      this.#hearWrite(event);
    } else if (event.type === 'merged') {
      if (this.#restoring) this.#applyDraft();
      else this.#collectAndWrite();
    } else if (event.type === 'submission') {
      this.#hearSubmission(event.submission);
    } else if (event.type === 'leave') {
      this.noteStep();
      // Another tab may have removed the draft, and there may be no later chance to notice.
      if (event.page && this.#written?.edit && this.#stored.isGone()) this.#written = null;
      if (this.#timer || (event.page && !this.#written && !this.#restoring))
        this.#write(!!event.page);
    }
  }

  /** For when a wizard may have gone to another step. */
  noteStep(): void {
    const step = this.host.steps()?.position();
    const known = this.#restoring ?? (this.#written?.edit && this.#written);
    if (!known || step === undefined || step === (known.step ?? 0)) return;
    if (!this.#restoring) return this.#writeIn(PAUSE);
    // The step also changes when the restored answers are drawn.
    if (!this.#restoring.mayBeCleared) return;
    this.#restoring.step = step;
    this.#writeIn(PAUSE);
  }

  noteButton(): void {
    if (this.#restoring) this.#restoring.mayBeCleared = true;
  }

  /** For a plain `(ngSubmit)`, whose outcome is not known. The app resets the form once it is saved. */
  noteSubmit(): void {
    this.#isAllSent = this.edits.form.valid();
    if (this.#isAllSent) this.#endRestoring();
  }

  restore(isAsked = true): void {
    const offer = this.offer();
    if (!offer) return;
    const { watch, secrets } = this.host;
    const replacesRows = offer.source === 'elsewhere' && !!this.#written?.edit;
    // What was typed while the notice waited belongs in the draft too.
    const hasMore = !!this.#collect();
    this.#endOffer();
    this.state.set('kept');
    watch.isRestoring = true;
    const restorer = new Restorer(this.edits, offer.edit, secrets, replacesRows);
    this.#restoring = { restorer, step: offer.step, mayBeCleared: isAsked };
    this.#applyDraft();
    if (hasMore) this.#writeIn(PAUSE);
  }

  discard(): void {
    if (!this.offer()) return;
    this.#endOffer();
    this.#write();
  }

  /** Writes at once what is waiting for a pause. */
  flush(): void {
    if (this.#timer) this.#write();
  }

  /** The app has removed the draft, or handed it over. What the form shows is not written again. */
  forget(): void {
    this.#endRestoring();
    this.#cancelWrite();
    this.#ignoreEdits();
    this.#collected = this.#setAside = undefined;
    this.offer.set(undefined);
    this.state.set('none');
    this.#written = {};
  }

  /** Its key is no longer the form's, which may hold another record already. */
  close(): void {
    this.#isClosed = true;
    this.#endRestoring();
    this.flush();
  }

  /** Its key is back. False if the edits have gone from the form, and so are to be restored anew. */
  reopen(): boolean {
    this.host.watch.look();
    const collected = this.#collected;
    this.#isClosed = !this.edits.any() || (!!collected && !!overwrittenIn(collected, this.edits));
    if (!this.#isClosed) this.#collectAndWrite();
    return !this.#isClosed;
  }

  /** A request that began before it was closed has succeeded. */
  savedAfterClose(): void {
    if (!this.#isAllSent) return;
    this.#collected = this.#setAside = undefined;
    this.#write();
  }

  #hearWrite({ edits: fate, hasLoaded }: FormEvent & { type: 'written' }): void {
    const isCleared = fate === 'undone' || fate === 'emptied';
    if (this.#restoring && !(isCleared && this.#restoring.mayBeCleared && !this.isSwitching))
      return this.#applyDraft();
    this.#endRestoring();

    // With no word of how a submit ended, a reset after it says that it was saved.
    const isSaved = this.#isAllSent && !this.edits.isDirty() && !this.host.watch.sending;
    const overwritten = this.#collected && overwrittenIn(this.#collected, this.edits);
    if (isSaved || (isCleared && !this.host.watch.sending)) this.#dropSetAside();
    else if (overwritten) this.#setEditsAside(overwritten, hasLoaded || fate !== 'kept');

    for (const node of this.#ignored.keys()) this.#ignore(node);
    for (const [edit, node] of (overwritten && this.#collected?.sources) || []) {
      const now = this.edits.edited.get(node);
      const isLeft = 'value' in edit && now && this.edits.stillShows(node, edit);
      if (!isLeft && ('value' in edit || 'rows' in edit)) this.#ignore(node);
    }
    // What is no longer on the screen must not wait for a pause.
    if (overwritten) this.#write();
    else this.#collectAndWrite();
  }

  #hearSubmission({ status, origin, failure }: Submission): void {
    if (status === 'running') {
      this.#isAllSent = true;
      if (this.edits.form.valid()) this.#endRestoring();
      this.#unsent = origin === 'autosave' ? this.#setAside : undefined;
      return;
    }
    if (status === 'saved') {
      this.#endRestoring();
      if (this.#isAllSent && !this.#unsent) this.#dropSetAside();
      this.#isAllSent = false;
      return this.#write();
    }
    // Without a failure, the form was invalid, or was submitted from code.
    this.#isAllSent &&= !failure && this.edits.form.valid();
    if (!this.#restoring) this.#collectAndWrite();
  }

  /** `isOffered` is false where the app has changed only edited values, as a lookup may. */
  #setEditsAside(overwritten: Edit, isOffered: boolean): void {
    const offer = this.offer();
    const { sending } = this.host.watch;
    if (offer?.source === 'earlier') this.#stored.release();
    const older = offer?.source === 'earlier' ? offer.edit : this.#setAside;
    const edit = (this.#setAside = combine(older, overwritten) ?? overwritten);
    // An action may be writing the saved record back.
    const isShown = offer ?? (isOffered && !(sending && this.#isAllSent));
    if (isShown && offer?.source !== 'elsewhere')
      this.offer.set({ edit, saved: Date.now(), step: this.#step(), source: 'overwritten' });
  }

  #dropSetAside(): void {
    this.#setAside = undefined;
    if (!this.#isBlocked()) this.offer.set(undefined);
  }

  #meet(found: Found, source: Offer['source']): void {
    if (this.#isClosed) return;
    this.offer.set(found === 'later' ? undefined : { ...found, source });
    if (found === 'later') return this.state.set('unavailable');
    const { watch } = this.host;
    if (this.host.asks() || watch.isDestroyed) return;
    if (source === 'earlier' || !this.#collect()) this.restore(false);
  }

  /** Whether the store has a draft that must not be written over before the person has chosen. */
  #isBlocked(): boolean {
    return (this.offer()?.source ?? 'overwritten') !== 'overwritten';
  }

  #endOffer(): void {
    if (!this.#isBlocked()) this.#setAside = undefined;
    this.#cancelWrite();
    this.offer.set(undefined);
    this.#stored.release();
    this.#written = null;
  }

  #applyDraft(): void {
    const restoring = this.#restoring;
    const { watch, secrets } = this.host;
    if (!restoring || watch.isDestroyed) return;
    const { restorer } = restoring;
    secrets.scan(watch.element, this.edits.form);
    watch.write(() => restorer.apply());
    for (const node of restorer.restored) this.#ignored.delete(node);
    this.#collected = collect(this.edits, secrets, (node) => this.#isIgnored(node));
    this.missed.set({ omitted: restorer.omitted, lost: restorer.lost });
    // The answers decide which steps there are.
    this.host.afterRender(
      () => restoring === this.#restoring && this.host.steps()?.show(restoring.step ?? 0),
    );
  }

  /** From here on, what changes is not taken back. What has found no row yet stays in the draft. */
  #endRestoring(): void {
    this.#setAside = combine(this.#restoring?.restorer.leftOver(), this.#setAside);
    this.#restoring = undefined;
    this.isSwitching = this.host.watch.isRestoring = false;
  }

  #ignoreEdits(): void {
    this.host.watch.look();
    this.#ignored = new Map(this.edits.edited);
  }

  #ignore(node: FormNode): void {
    const state = this.edits.edited.get(node);
    if (state) this.#ignored.set(node, state);
    else this.#ignored.delete(node);
  }

  #isIgnored(node: FormNode): boolean {
    const state = this.#ignored.get(node);
    if (state && !same(state, this.edits.stateOf(node))) this.#ignored.delete(node);
    return this.#ignored.has(node);
  }

  #collect(): Edit | undefined {
    const { watch, secrets } = this.host;
    watch.look();
    if (this.edits.any()) secrets.scan(watch.element, this.edits.form);
    this.#collected = collect(this.edits, secrets, (node) => this.#isIgnored(node));
    return this.#collected.edit;
  }

  #collectAndWrite(): void {
    if (this.#collect()) this.#writeIn(PAUSE);
    else this.#write();
  }

  #step(): number | undefined {
    return (this.#isClosed ? undefined : this.host.steps()?.position()) ?? this.#written?.step;
  }

  #writeIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = this.host.watch.later(() => this.#write(), delay);
  }

  #cancelWrite(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #write(isClosing = false): void {
    const { watch, drafts } = this.host;
    // This may report a change, which may close the session.
    if (!this.#isClosed) watch.catchUp();
    if (!this.#isClosed && watch.edits() === this.edits) this.#collect();
    this.#cancelWrite();
    if (this.#isBlocked()) return;

    const kept = combine(this.#restoring?.restorer.leftOver(), this.#setAside);
    const [edit, step] = [combine(kept, this.#collected?.edit), this.#step()];
    const content = edit ? { edit: JSON.stringify(edit), step } : {};
    if (same(content, this.#written)) return;

    this.#written = content;
    const saved = Date.now();
    const text = edit && serialise({ saved, expires: saved + drafts.lifetime, step, edit });
    this.#stored.write(text ?? null, isClosing).then(
      (found) => (found ? this.#meet(found, 'elsewhere') : this.state.set(edit ? 'kept' : 'none')),
      () => {
        this.#written = null;
        this.state.set('unavailable');
        // A store that is full may have room again.
        if (edit && !watch.isDestroyed && !this.#isClosed) this.#writeIn(RETRY);
      },
    );
  }
}
