import {
  afterNextRender,
  afterRenderEffect,
  DestroyRef,
  ElementRef,
  inject,
  Injectable,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import {
  bump,
  commitEdits,
  controlOn,
  editorOf,
  elementsAround,
  followSubmissions,
  FormSubmitter,
  isEmpty,
  isPlain,
  nodeOf,
  nodesAround,
  nodesIn,
  placesOf,
  same,
  sameItems,
  type FormNode,
  type RecordChange,
  type Submission,
} from 'ngx-fieldwork/internal';
import { Subject } from 'rxjs';
import { Edits, type Baseline } from './edits';

/** What has happened to a form. `edits` are up to date for all but `typed`, which must stay cheap. */
export type FormEvent =
  /** The person has typed into an input. */
  | { readonly type: 'typed'; readonly node: FormNode }
  /** The person has changed the form in another way. */
  | { readonly type: 'edited' }
  /** The app has changed the form. `hasLoaded` says that values which nobody had edited are new. */
  | { readonly type: 'written'; readonly edits: EditsFate; readonly hasLoaded: boolean }
  /** `editRecord` has merged a version of the record into the form. It has overwritten no edit. */
  | { readonly type: 'merged' }
  /** Another form is bound in place of this one. */
  | { readonly type: 'rebound' }
  /** Focus has left the form, or the form is going. What is not kept now may be lost. */
  | { readonly type: 'leave'; readonly page?: 'hidden' | 'closing' }
  | { readonly type: 'submission'; readonly submission: Submission };

/**
 * What a write by the app has done to the person's edits:
 * - `kept`: there were none, or the form still has some of them;
 * - `undone`: a reset has brought back the values from before the edits;
 * - `emptied`: a reset has made the form blank, or as it was when it opened;
 * - `replaced`: a record has taken their place.
 */
type EditsFate = 'kept' | 'undone' | 'emptied' | 'replaced';

/** A request that is under way. */
interface Sending {
  readonly submission: Submission;
  /** The values that were sent, unless another record has come into the form since. */
  sent?: Baseline;
  isEditedSince?: boolean;
}

/**
 * Follows a form for its draft, autosave and guard, which share one, and says who has changed it.
 * A change is the person's if an input marks it dirty, or if it is made while a click or a key in
 * the form is being handled. Any other is the app's. Under `editRecord` nothing is guessed: the
 * record says which changes are its own, and all others are edits. It does nothing on the server.
 */
@Injectable()
export class FormWatch {
  readonly element: HTMLFormElement = inject(ElementRef).nativeElement;
  readonly events: Subject<FormEvent> = new Subject();
  readonly zone: NgZone = inject(NgZone);
  readonly submitter: FormSubmitter | null = inject(FormSubmitter, { self: true, optional: true });
  /** The edits of the form that is bound, from its first rendering on. */
  readonly edits = signal<Edits | undefined>(undefined);
  /** Set by the directives. Reactive. */
  findForm!: () => FormNode | null;
  /** Set by a draft: whether its name has changed, so that the next write is another record. */
  expectsRecord?: () => boolean;
  /** Set by an autosave while its request runs. */
  autosave?: Promise<unknown>;
  /** Set by an autosave: whether the server may hold an edit that has since been undone. */
  isOwed?: () => boolean | undefined;
  sending?: Sending;
  /** A draft has been restored, perhaps before the record, and the person has not edited since. */
  isRestoring = false;
  isDestroyed = false;

  readonly #end = new AbortController();
  /** Has the form looked at after the next render. */
  readonly #wake = signal(0);
  /** What to undo when the form is no longer bound. */
  readonly #undos: (() => unknown)[] = [];
  #firstValue: unknown;
  /** Cheap signs of the form's state, from when its last change was reported. */
  #seen: unknown[] = [];
  /** The click, key or input that is being handled. */
  #handling?: { event: Event; node?: FormNode };
  #isByPerson = false;
  /** A button of the form has been clicked, and its work is yet to show. */
  #isAfterButton = false;
  /** For a request that fails after it seemed to succeed. */
  #lastSave?: { submission: Submission; undo(): void };

  constructor() {
    afterNextRender(() => this.#listen());
    afterRenderEffect(() => {
      const form = this.findForm();
      this.#wake();
      if (form) signsOf(form);
      untracked(() => form && (form === this.edits()?.form ? this.catchUp() : this.#bind(form)));
    });
    inject(DestroyRef).onDestroy(() => {
      this.#end.abort();
      this.isDestroyed = true;
      this.leave();
      for (const undo of this.#undos) undo();
    });
  }

  /** Listens until the form is destroyed. */
  on(
    target: EventTarget | null,
    type: string,
    listener: (event: Event) => void,
    capture = true,
  ): void {
    target?.addEventListener(type, (event) => untracked(() => listener(event)), {
      capture,
      signal: this.#end.signal,
    });
  }

  /** A timer that does not keep the app from being stable. */
  later(work: () => void, delay: number): ReturnType<typeof setTimeout> {
    return this.zone.runOutsideAngular(() => setTimeout(work, delay));
  }

  /** Reports a change that has come since the last render. */
  catchUp(): void {
    this.#endHandling();
    const edits = this.edits();
    if (edits && (this.#isByPerson || !sameItems(signsOf(edits.form), this.#seen)))
      this.#report(edits);
  }

  /** Brings the edits up to date, and gives them. */
  look(): Edits | undefined {
    this.catchUp();
    const [edits, sending] = [this.edits(), this.sending];
    edits?.look();
    // An edit that was undone is none.
    if (sending?.sent) sending.isEditedSince &&= edits?.any(sending.sent);
    return edits;
  }

  /** Changes the form in a way that is not the person's edit, though it marks nodes dirty. */
  write(work: () => void): void {
    this.zone.run(work);
    this.#isByPerson = false;
    this.edits()?.look();
  }

  /** Has all that is unsaved kept or sent at once. */
  leave(page?: 'hidden' | 'closing'): void {
    untracked(() => {
      const form = this.edits()?.form;
      if (!form) return;
      this.catchUp();
      const held = nodesIn(form).filter((node) => node.waitsForBlur?.() && node.entry());
      if (held.length) commitEdits(this.element, held);
      this.catchUp();
      this.events.next({ type: 'leave', page });
    });
  }

  /** For an autosave, which goes on after the form is destroyed, when submissions are no longer followed. */
  begin(submission: Submission, owner: () => void): void {
    const stop = this.isDestroyed && followSubmissions(submission.form, this.#follow);
    submission.begin(owner);
    if (stop) stop();
  }

  #bind(form: FormNode): void {
    this.leave();
    this.events.next({ type: 'rebound' });
    for (const undo of this.#undos.splice(0)) undo();
    if (this.sending) this.sending.sent = undefined;

    const followed = new WeakSet<FormNode>();
    const edits = new Edits(form, (node) => {
      // The first edit of a node shows in that it becomes dirty. Later ones show only in this call.
      const undo = !followed.has(node) && editorOf(node).onMarkedDirty(() => this.#notePerson());
      followed.add(node);
      if (undo) this.#undos.push(undo);
    });
    this.#undos.push(followSubmissions(form, this.#follow));
    const { followers } = form.record ?? {};
    followers?.add(this.#followRecord);
    this.#undos.push(() => followers?.delete(this.#followRecord));
    edits.look();
    this.#firstValue = form.value();
    this.#seen = signsOf(form);
    this.edits.set(edits);
  }

  #notePerson(): void {
    this.#isByPerson = true;
    if (!this.#handling?.node) bump(this.#wake);
  }

  /** Decides who has changed the form, and what has become of the edits. */
  #report(edits: Edits): void {
    const { form, edited } = edits;
    if (edits.hasRecord()) {
      const hadEdits = edited.size > 0;
      this.#takeIn(edits);
      return void ((hadEdits || edits.edited.size) && this.#tellEdit({ type: 'edited' }));
    }
    const [isByPerson, before] = [this.#isByPerson, edits.baseline.get(form)?.value];
    const present = new Set(edited.size ? nodesIn(form) : []);
    const lost = [...edited].filter(
      ([node, state]) => !present.has(node) || !edits.stillShows(node, state),
    ).length;
    // Only a reset, or `markAsPristine`, makes a dirty form pristine.
    const isReset = this.#seen[1] === true && !form.dirty() && !form.disabled();
    const areRowsEdits = !isReset && (isByPerson || (this.#isAfterButton && !this.isRestoring));
    const { hasLoaded = false, hasNewDirtyNode } = edits.look(areRowsEdits);
    this.#isByPerson = this.#isAfterButton = false;
    this.#seen = signsOf(form);

    const isSwitch = !!this.expectsRecord?.() && !hasNewDirtyNode && (hasLoaded || lost > 0);
    if (!isReset && !isSwitch && (isByPerson || hasNewDirtyNode))
      return this.#tellEdit({ type: 'edited' });

    let fate: EditsFate = 'kept';
    if (lost && !edits.isDirty()) {
      const value = form.value();
      const isEmptied = same(value, this.#firstValue) || isBlank(value);
      fate = same(value, before) ? 'undone' : isEmptied ? 'emptied' : 'replaced';
    } else if (isSwitch || (hasLoaded && lost && lost === edited.size)) {
      // The record came by `patchValue`, which leaves the nodes dirty.
      edits.baseline = edits.capture();
      edits.look();
      if (lost) fate = 'replaced';
    }
    if (fate !== 'kept' && this.sending) this.sending.sent = undefined;
    this.events.next({ type: 'written', edits: fate, hasLoaded });
  }

  /** Brings the edits up to date with a change that needs no classifying. */
  #takeIn(edits: Edits): void {
    edits.look();
    this.#isByPerson = this.#isAfterButton = false;
    this.#seen = signsOf(edits.form);
  }

  readonly #followRecord = (change: RecordChange, make: () => void): void => {
    const edits = this.look();
    if (!edits) return make();
    const hadEdits = edits.any();
    edits.whileMerging(make);
    this.#takeIn(edits);
    if (change === 'resolved') return this.#tellEdit({ type: 'edited' });
    if (change === 'merged') return this.events.next({ type: change });
    if (this.sending) this.sending.sent = undefined;
    this.events.next({ type: 'written', edits: hadEdits ? change : 'kept', hasLoaded: true });
  };

  #tellEdit(event: FormEvent): void {
    this.isRestoring = false;
    if (this.sending) this.sending.isEditedSince = true;
    this.events.next(event);
  }

  readonly #follow = (submission: Submission): void => untracked(() => this.#hearOf(submission));

  #hearOf(submission: Submission): void {
    const edits = this.look();
    if (!edits) return;
    const sending = this.sending?.submission === submission ? this.sending : undefined;
    if (submission.status === 'running') {
      this.sending = { submission, sent: edits.capture() };
      this.#lastSave = undefined;
    } else if (submission.status === 'saved' && sending) this.#markSaved(edits, sending);
    else if (this.#lastSave?.submission === submission) this.write(this.#lastSave.undo);

    this.events.next({ type: 'submission', submission });
    if (sending) this.sending = undefined;
  }

  #markSaved(edits: Edits, { submission, sent, isEditedSince }: Sending): void {
    const { baseline, form } = edits;
    const dirty = nodesIn(form).filter((node) => node.dirty());
    this.isRestoring = false;
    this.write(() => {
      // An action may write the saved record back, or empty the form. That is nobody's edit.
      const isAllSaved = submission.origin === 'submit' && !isEditedSince;
      edits.baseline = isAllSaved ? edits.capture() : (sent ?? baseline);
      edits.markSavedPristine();
    });
    const undo = (): void => {
      edits.baseline = baseline;
      const present = new Set(nodesIn(form));
      for (const node of dirty) if (present.has(node)) node.markDirty();
    };
    this.#lastSave = { submission, undo };
  }

  #listen(): void {
    const { element } = this;
    const page = element.ownerDocument;
    // On the page, as a field may be drawn outside the form, in a dialog.
    for (const type of ['click', 'keydown', 'input']) {
      this.on(page, type, (event) => this.#beginHandling(event));
      this.on(page, type, (event) => event === this.#handling?.event && this.#endHandling(), false);
    }
    this.on(element, 'focusout', (event) => {
      const next = (event as FocusEvent).relatedTarget as Node | null;
      // What is clicked there may put another record into the form.
      if (!element.contains(next)) queueMicrotask(() => this.events.next({ type: 'leave' }));
    });
    this.on(page, 'visibilitychange', () => page.hidden && this.leave('hidden'));
    this.on(page.defaultView, 'pagehide', () => this.leave('closing'));
  }

  #beginHandling(event: Event): void {
    const [path, form] = [event.composedPath(), this.edits()?.form];
    const [target] = path;
    // A handler may click another element. That is all one press.
    if (!form || !(target instanceof HTMLElement) || this.#handling?.event.eventPhase) return;
    const node = event.type === 'input' ? nodesHolding(target, form).at(-1) : undefined;
    if (!node && !path.includes(this.element)) return;
    this.catchUp();
    const handling = (this.#handling = { event, node });
    // The event does not bubble back to the page if a handler stops it.
    this.later(() => this.#handling === handling && this.#endHandling(), 0);
    this.#isAfterButton = event.type === 'click' && !!target.closest('button[type=button],a');
    if (node) holdPlainInput(node, target);
  }

  #endHandling(): void {
    const [handling, edits] = [this.#handling, this.edits()];
    this.#handling = undefined;
    if (!handling || !edits) return;
    const { node } = handling;
    const signs = signsOf(edits.form);
    // A handler of the input may have loaded another record.
    if (node && (node.dirty() || node.entry())) {
      edits.noteTyped(node);
      this.#isByPerson = false;
      this.#seen = signs;
      this.#tellEdit({ type: 'typed', node });
    } else if (signs[0] !== this.#seen[0]) this.#notePerson();
  }
}

/** Reactive. */
function signsOf(form: FormNode): unknown[] {
  return [editorOf(form).stamp(), form.dirty(), form.disabled()];
}

/** The nodes of `form` that are bound to an element or around it, innermost first. */
export function nodesHolding(element: HTMLElement, form: FormNode): FormNode[] {
  return nodesBoundAround(element).filter((node) => nodesAround(node).includes(form));
}

/** The same, of any form. A sub-form behind a value accessor has nodes of its own. */
export function nodesBoundAround(element: HTMLElement): FormNode[] {
  return elementsAround(element).flatMap((one) => nodeOf(controlOn(one)?.control) ?? []);
}

/** The value of a select or of an app's own control, which only Angular knows while it holds it back. */
const UNKNOWN = Symbol('held');

/** Does for a plain input what the kit's fields do themselves: tells the node of an edit under `updateOn`. */
function holdPlainInput(node: FormNode, element: HTMLElement): void {
  if (
    !editorOf(node).holdsEditsBack() ||
    placesOf(node)[0]?.element.matches('.fw-field:not(fw-field)')
  )
    return;
  const { type, value: text, checked } = element as HTMLInputElement;
  let value: unknown = text;
  if (!controlOn(element) || /radio|select|file/.test(type)) value = UNKNOWN;
  else if (type === 'checkbox') value = checked;
  else if (type === 'number' || type === 'range') value = text ? +text : null;
  node.setEntry({ kind: 'held', value }, true);
}

function isBlank(value: unknown): boolean {
  return (
    isEmpty(value) || value === false || (isPlain(value) && Object.values(value).every(isBlank))
  );
}
