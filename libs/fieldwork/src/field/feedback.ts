import {
  afterNextRender,
  ChangeDetectorRef,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  untracked,
  type Signal,
} from '@angular/core';
import {
  describersOf,
  errorList,
  followPlainForm,
  isEmpty,
  JOIN_ROW,
  MODE,
  movePlace,
  NEXT_ID,
  Press,
  READ_BY_FOCUS,
  warnOfUnimported,
  type CellField,
  type CellReading,
  type FormNode,
  type Place,
} from 'ngx-fieldwork/internal';
import type { Messages } from '../messages/catalog';
import { CONFIG, type Config, type ShowErrors } from '../messages/config';
import { nodeErrorTexts, textFor, type Wording } from '../messages/wording';
import { HeldDescription } from './held-description';
import { Spacing } from './spacing';

/** What a directive tells its feedback. */
export interface Source {
  /** False for a bare list of errors. */
  readonly isField: boolean;
  /** Null until one is bound. Reactive. */
  node(): FormNode | null;
  /** Called in an effect with the node, and again when that or anything read here changes. */
  attach?(node: FormNode | null): void;
  anchor(): string;
  focus(options?: FocusOptions): void;
  flush?(): void;
  /** For a bare list: the input that it is about. Reactive. */
  input?(): HTMLElement | undefined;
  formatLimit?(limit: number): string;
  /** For a table: see `CellField`. */
  readCell?(text: string): CellReading | undefined;
  holdsEdit?(): boolean;
  /** True while someone is on their first way through a widget of several parts. Reactive. */
  visiting?(): boolean;
}

/** The inputs by which an app words it. */
export interface FeedbackInputs {
  label(): string | undefined;
  messageLabel?(): string | undefined;
  hint?(): string | undefined;
  successText?(): string | undefined;
  /** What the field says in place of "Checking…". */
  fwPendingText?(): string;
  messages(): Messages | undefined;
  showErrors(): ShowErrors | undefined;
}

/** All that a field shows of its node's state. */
export interface Display {
  readonly required?: boolean;
  readonly disabled?: boolean;
  readonly kind?: 'error' | 'warning' | 'pending' | 'success' | 'reason';
  readonly text?: string;
  /** A move of focus announces this text, so the live region must not. */
  readonly isReadByFocus?: boolean;
}

const sameDisplay = (a: Display, b: Display): boolean =>
  a.text === b.text && a.kind === b.kind && a.required === b.required && a.disabled === b.disabled;

/**
 * What the page says about a node in one place: which message is due, and in which words. Create it
 * in the injection context of the directive that it serves.
 */
export class Feedback implements Place {
  readonly element: HTMLElement = inject(ElementRef).nativeElement;
  readonly config: Config = inject(CONFIG);
  readonly readByFocus: WeakSet<FormNode> = inject(READ_BY_FOCUS);
  readonly mode: { isLocked(): boolean; join(field: CellField): void } | null = inject(MODE, {
    optional: true,
  });
  readonly uid: string = inject(NEXT_ID)();

  readonly #injector = inject(Injector);
  #listed: FormNode | null = null;

  /** What a field's frame and input draw. It is `steady`, so that nothing moves under a click. */
  readonly display: Signal<Display> = inject(Press).steady(() => {
    const node = this.#node();
    if (!node) return {};
    const { kind, text } = this.#message(node);
    const required = node.constraint('required');
    return {
      kind,
      text,
      required,
      disabled: node.disabled(),
      isReadByFocus: this.readByFocus.has(node),
    };
  }, sameDisplay);

  constructor(
    readonly source: Source,
    readonly inputs: FeedbackInputs,
  ) {
    followPlainForm();
    inject(HeldDescription);
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfUnimported();
    this.config.addClasses?.(this.element);
    effect(() => this.#follow());
    const { waiting } = inject(Spacing);
    if (source.isField) {
      waiting.add(this.element);
      inject(JOIN_ROW, { optional: true })?.(this);
      this.mode?.join(this);
      this.config.frame?.wrap(this);
    }
    inject(DestroyRef).onDestroy(() => {
      waiting.delete(this.element);
      this.#listUnder(null);
    });
  }

  get isField(): boolean {
    return this.source.isField;
  }

  /** The errors that are due to show, the most useful first, or else the warnings. Reactive. */
  due(node: FormNode): { kind: 'error' | 'warning'; texts: string[] } {
    const errors = node.errors();
    const found = errors.length ? errors : errorList(node.constraint('warnings') ?? {});
    const shows = found.length && !node.disabled() && this.#isDue(node);
    return {
      kind: errors.length ? 'error' : 'warning',
      texts: shows ? nodeErrorTexts(this.config, node, this.wording(), found) : [],
    };
  }

  wording(): Wording {
    const { inputs, source } = this;
    const { formatLimit, isField } = source;
    return { label: this.label(), messages: inputs.messages(), formatLimit, ownFirst: !isField };
  }

  idOf(part: 'label' | 'hint' | 'message'): string {
    return `${this.uid}-${part}`;
  }

  /** The ids of what describes the input now, followed by `more`. Reactive. */
  describedBy(more?: string | null): string | null {
    const ids = [
      this.display().text && this.idOf('message'),
      this.inputs.hint?.() && this.idOf('hint'),
      ...describersOf(this.element),
      more,
    ];
    return ids.filter(Boolean).join(' ') || null;
  }

  label(): string | undefined {
    return this.inputs.messageLabel?.() ?? this.inputs.label();
  }

  messages(): Messages | undefined {
    return this.inputs.messages();
  }

  errorText(other?: FormNode): string {
    // A field has it worded already, unless it is not due there.
    const { kind, text = '' } = this.isField && !other ? this.display() : ({} as Display);
    if (kind === 'error') return text;
    const node = other ?? this.source.node();
    return (node && nodeErrorTexts(this.config, node, this.wording())[0]) ?? '';
  }

  text(key: string, payload?: unknown): string {
    const subject = { label: this.label() ?? '', messages: this.inputs.messages() };
    return textFor(this.config, key, subject, payload);
  }

  anchor(): string {
    return this.source.anchor();
  }

  focus(options?: FocusOptions): void {
    this.source.focus(options);
  }

  input(): HTMLElement | undefined {
    return this.source.input?.();
  }

  flush(): void {
    this.source.flush?.();
  }

  describe(value: unknown): string | undefined {
    return (this.inputs as { fwText?(value: unknown): string | undefined }).fwText?.(value);
  }

  #node(): FormNode | null {
    const node = this.source.node();
    if (this.config.inferConstraints === false) node?.stopInferring?.();
    return node;
  }

  /** The one line under a field. */
  #message(node: FormNode): Pick<Display, 'kind' | 'text'> {
    if (node.disabled()) {
      const text = node.disabledReason?.();
      return text ? { kind: 'reason', text } : {};
    }
    const { kind, texts } = this.due(node);
    if (texts.length) return { kind, text: texts[0] };
    if (!node.dirty() && !node.submitted()) return {};
    if (node.pending())
      return { kind: 'pending', text: this.inputs.fwPendingText?.() ?? this.text('ui.checking') };
    const text = this.inputs.successText?.();
    return text && node.valid() && !isEmpty(node.value()) ? { kind: 'success', text } : {};
  }

  #isDue(node: FormNode): boolean {
    const when = this.inputs.showErrors() ?? this.config.showErrors();
    const [dirty, submitted] = [node.dirty(), node.submitted()];
    const touched = node.touched() && !this.source.visiting?.();
    if (typeof when === 'function') return when({ touched, dirty, submitted });
    if (submitted || when === 'always') return true;
    if (when === 'submit') return false;
    // Whoever was shown "Checking…" is waiting for the answer, so it shows before they leave.
    return when === 'dirty' ? dirty : touched || (dirty && node.answered());
  }

  /** Keeps all that is in no template up to date: the page's list of places, and the host's state. */
  #follow(): void {
    const node = this.#node();
    this.#listUnder(node);
    this.source.attach?.(node);
    // The page's template has run by now, and may have read the state that a refresh changes.
    if (node?.refresh?.()) untracked(() => redrawLater(this.#injector));
    if (this.isField) reflect(this.element, this.display());
  }

  #listUnder(node: FormNode | null): void {
    if (node !== this.#listed) movePlace(this, this.#listed, node);
    this.#listed = node;
  }
}

function redrawLater(injector: Injector): void {
  afterNextRender(() => injector.get(ChangeDetectorRef).markForCheck(), { injector });
}

/** Not by host bindings, which Angular would visit in every field at each check of the page. */
function reflect(host: HTMLElement, { kind, required, disabled }: Display): void {
  host.toggleAttribute('data-invalid', kind === 'error');
  host.toggleAttribute('data-pending', kind === 'pending');
  host.toggleAttribute('data-required', !!required);
  host.toggleAttribute('data-disabled', !!disabled);
}
