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
  commitEdits,
  Gate,
  nodesIn,
  stampOf,
  type Follower,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { Subject } from 'rxjs';
import { Edits, type Baseline } from './edits';
import { Presses } from './presses';

/**
 * - `input`: a key was typed. Nothing has been looked at, as a keystroke must stay cheap.
 * - `change`: the form has changed in any other way, and `edits` are up to date.
 * - `leave`: focus has left the form, or the form is going. What is not kept now may be lost.
 * - `hide`: the same, and the page may be closing.
 */
export type News = 'input' | 'change' | 'leave' | 'hide' | 'sending' | 'saved' | 'failed';

interface Sending {
  readonly by: 'submit' | 'autosave';
  readonly presses: number;
  readonly sent: Map<Edits, Baseline>;
}

/** Follows a form for its draft, autosave and guard, which share one. It does nothing on the server. */
@Injectable()
export class FormWatch implements Follower {
  readonly element: HTMLFormElement = inject(ElementRef).nativeElement;
  readonly presses: Presses = new Presses(this.element);
  readonly news: Subject<News> = new Subject();
  readonly zone: NgZone = inject(NgZone);
  readonly gate: Gate | null = inject(Gate, { self: true, optional: true });
  /** Set by the directives. Reactive. */
  findForm!: () => FormNode | null;
  /** The edits of the form that is bound, from its first rendering on. */
  readonly edits = signal<Edits | undefined>(undefined);

  request?: Promise<unknown>;
  sending?: Sending;
  /** A draft came back by itself, and the person has not yet taken it up. */
  isRestoring = false;
  isDestroyed = false;

  readonly #end = new AbortController();
  /** `edits`, and one that counts from a later moment. */
  #all: Edits[] = [];
  /** For a request that fails after it seemed to succeed. */
  #undoSave?: () => void;
  #seen?: unknown[];
  #isTyping = false;
  #isStale = false;

  constructor() {
    if (this.gate) this.gate.follower = this;
    afterNextRender(() => this.#listen());
    afterRenderEffect(() => {
      const form = this.findForm();
      const state = form ? [form, stampOf(form), form.dirty(), form.disabled()] : [];
      if (form && state.some((part, at) => part !== this.#seen?.[at]))
        untracked(() => this.#changed(form));
      this.#seen = state;
    });
    inject(DestroyRef).onDestroy(() => {
      this.#end.abort();
      this.isDestroyed = true;
      this.#leave();
    });
  }

  /** Listens until the form is destroyed. */
  on(target: EventTarget | null, type: string, listener: (event: Event) => void): void {
    target?.addEventListener(type, listener, { capture: true, signal: this.#end.signal });
  }

  /** A timer that does not keep the app from being stable. */
  later(work: () => void, delay: number): ReturnType<typeof setTimeout> {
    return this.zone.runOutsideAngular(() => setTimeout(work, delay));
  }

  /** Brings the edits up to date. */
  look(afterButton = false): void {
    this.#isStale = this.#isTyping = false;
    for (const edits of this.#all) edits.look(afterButton);
  }

  /** Takes in what an input still holds back for `updateOn: 'blur'`. */
  commit(): void {
    const form = untracked(this.edits)?.form;
    const waiting = form ? nodesIn(form).filter((node) => node.waitsForBlur()) : [];
    if (waiting.length) commitEdits(this.element, waiting);
  }

  /** Edits that count from now. */
  restart(from: Edits): Edits {
    const edits = new Edits(from.form);
    edits.baseline = from.capture(true);
    this.#all = [...this.#all.slice(0, 1), edits];
    return edits;
  }

  hear(news: 'sending' | 'saved' | 'failed', by: Sending['by'] = 'submit'): void {
    untracked(() => {
      if (news === 'sending') {
        this.look();
        this.#undoSave = undefined;
        const sent = new Map(this.#all.map((edits) => [edits, edits.capture()]));
        this.sending = { by, sent, presses: this.presses.count };
      } else if (this.sending && this.sending.by !== by) return;
      else if (news === 'saved') this.#saved();
      else this.#undoSave?.();

      if (news !== 'sending') this.look();
      this.news.next(news);
      if (news !== 'sending') this.sending = undefined;
    });
  }

  #saved(): void {
    const { sending } = this;
    if (!sending) return;
    // An action may write the saved record back, or empty the form. That is nobody's edit.
    const isUntouched = sending.by === 'submit' && sending.presses === this.presses.count;
    const before = [...sending.sent].map(([edits, sent]) => {
      const { baseline } = edits;
      edits.baseline = isUntouched ? edits.capture() : sent;
      return { edits, baseline };
    });
    this.#undoSave = () => before.forEach(({ edits, baseline }) => (edits.baseline = baseline));
  }

  #changed(form: FormNode): void {
    if (form !== this.edits()?.form) {
      this.#leave();
      this.#all = [new Edits(form)];
      this.look();
      return this.edits.set(this.#all[0]);
    }
    if (this.#isTyping) return void (this.#isTyping = false);
    this.look(this.presses.isAfterButton());
    this.news.next('change');
  }

  #leave(news: 'leave' | 'hide' = 'leave'): void {
    const form = untracked(this.edits)?.form;
    if (!form) return;
    untracked(() => {
      this.commit();
      // The change may have come after the last rendering.
      if (!this.#isTyping && stampOf(form) !== this.#seen?.[1]) this.#changed(form);
      this.news.next(news);
    });
  }

  #listen(): void {
    const { element } = this;
    const page = element.ownerDocument;
    this.presses.listen(this.#end.signal);
    this.on(element, 'input', () => {
      this.#isTyping = this.#isStale = true;
      this.news.next('input');
    });
    // The app may have answered the typing by filling the field that is now entered.
    this.on(element, 'focusin', () => this.#isStale && this.look());
    this.on(element, 'focusout', (event) => {
      this.#isTyping = false;
      const next = (event as FocusEvent).relatedTarget as Node | null;
      // What is clicked there may put another record into the form.
      if (!element.contains(next)) queueMicrotask(() => this.news.next('leave'));
    });
    this.on(page, 'visibilitychange', () => page.hidden && this.#leave('hide'));
    this.on(page.defaultView, 'pagehide', () => this.#leave('hide'));
  }
}
