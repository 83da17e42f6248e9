import {
  ChangeDetectorRef,
  ElementRef,
  inject,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { AbstractControl, NgControl, type ControlValueAccessor } from '@angular/forms';
import { FieldAccessor } from '../page/field-hooks';
import type { Entry, Errors, FormNode } from '../state/node';
import { bump } from '../state/signals';
import { sameOrAsText } from '../values/same';
import { nodeBeingBound, nodeOf } from './node-of';

/** What a binding needs of its field. */
export interface BoundField extends ControlValueAccessor, FieldAccessor {
  canShow(value: unknown): boolean;
  /** Draws the text of an entry. False if the field cannot. */
  drawText(text: string): boolean;
}

/** The field that is handing an edit to its control at this moment. */
let handingOver: object | undefined;

/**
 * A field's value accessor. It:
 * - hands each edit to the node, with any text that is not a value yet as the node's entry;
 * - has the field draw what the model writes, except for an echo of the person's own typing;
 * - has the field draw an entry that came from elsewhere, such as a draft or a paste.
 *
 * Create it in the field's injection context.
 */
export class Binding<T> extends FieldAccessor implements ControlValueAccessor {
  readonly directive: NgControl | null = inject(NgControl, { self: true, optional: true });
  onTouched?: () => void;

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  /** The page may show the value without signals, and not all our listeners are Angular's. */
  readonly #changes = inject(ChangeDetectorRef);
  /** Changes each time that Angular binds a control. */
  readonly #bindCount = signal(0);
  /** The node's value, or an edit that its engine still holds back. */
  #shown: T | null = null;
  #value?: WritableSignal<T | null>;
  #onChange?: (value: T | null) => void;
  /** The node whose value the field shows. */
  #attached: FormNode | null = null;
  /** The entry that the field shows. */
  #drawn?: Entry;
  #wasTypedHere = false;

  constructor(private readonly field: BoundField) {
    super();
  }

  /** What the field shows, as a signal. It is made on first use, as many fields have no use for it. */
  get value(): Signal<T | null> {
    return (this.#value ??= signal(this.#shown));
  }

  /** Reactive. */
  control(): AbstractControl | null {
    // Angular registers its callbacks anew for each control, and only then exposes that control.
    return (this.#bindCount() && this.directive?.control) || null;
  }

  /** Reactive. */
  node(): FormNode | null {
    return nodeOf(this.control());
  }

  // Angular calls these. They go through the field, whose subclass may override each.

  writeValue(value: unknown): void {
    if (!untracked(() => this.#isEcho(value))) this.field.writeValue(value);
  }

  registerOnChange(onChange: (value?: unknown) => void): void {
    this.field.registerOnChange(onChange);
    // Angular also unbinds this way, with a callback that takes nothing.
    const node = onChange.length ? nodeBeingBound(this.directive as NgControl) : null;
    // At once, so that the validation which ends the binding knows of a value that cannot be shown.
    untracked(() => this.attach(node));
  }

  registerOnTouched(onTouched: unknown): void {
    this.field.registerOnTouched(onTouched);
  }

  setDisabledState(disabled: boolean): void {
    this.field.setDisabledState?.(disabled);
  }

  focus(options?: FocusOptions): void {
    this.field.focus(options);
  }

  // The field calls these.

  bind(onChange: (value: T | null) => void): void {
    this.#onChange = onChange;
    bump(this.#bindCount);
  }

  /** Shows a value from the model. */
  write(value: T | null): void {
    this.#show(value);
    // The first value of another node comes before that is attached, and leaves the old one alone.
    if (this.#isCurrent()) this.#checkWritten();
  }

  /** Hands an edit to the node. `causes` say why `text` cannot be read. */
  commit(value: T | null, causes: Errors | null, text?: string, isResolving?: () => boolean): void {
    this.#show(value);
    this.#enter(causes && { kind: 'unreadable', value, causes, text, isResolving });
    this.#handOver(() => this.#onChange?.(value));
  }

  /** Tells the node of text that is on its way to being a value, or with `''` that there is none. */
  setUnfinished(text: string): void {
    const [drawn, value] = [this.#drawn, this.#shown];
    if (text && !this.#holdsEditsBack()) this.#attached?.markDirty();
    // Text that was refused keeps its error while it is being corrected.
    if (drawn?.kind === 'unreadable')
      this.#enter({ ...drawn, text, isResolving: undefined }, false);
    else if (text) this.#enter({ kind: 'unfinished', value, text }, false);
    else if (drawn?.kind === 'unfinished') this.#enter(null, false);
  }

  /** The person has left the field. */
  touch(): void {
    // A save that succeeded meanwhile has made Angular forget that there is an edit.
    if (this.#waitsForBlur() && this.#attached?.value() !== this.#shown)
      this.#attached?.markDirty();
    this.#handOver(this.onTouched);
  }

  /** Before a submit. */
  flush(): void {
    if (this.#waitsForBlur()) this.#handOver(this.onTouched);
  }

  /** Whether the field shows unreadable text that it was given, as by a paste into a table or a draft. */
  showsGivenText(): boolean {
    return this.#drawn?.kind === 'unreadable' && !this.#wasTypedHere;
  }

  /** Whether the field shows an edit that would go with it. */
  holdsEdit(): boolean {
    return !!this.#drawn && this.#wasTypedHere && !this.#drawn.text;
  }

  /** Keeps the field in step with a node and its entry. Reactive. */
  attach(node: FormNode | null): void {
    const entry = node?.entry();
    untracked(() => {
      const [old, isSameNode] = [this.#drawn, node === this.#attached];
      if (isSameNode && entry === old) return;
      if (!isSameNode && old?.text === undefined) this.#dropEntry();
      this.#drawn = undefined;

      // The box still has the old entry's text, and Signal Forms writes nothing if the value is equal.
      this.#attached = null;
      if (node && ((old && old.kind !== 'held') || entry?.text))
        this.field.writeValue(node.value());
      this.#attached = node;

      this.#wasTypedHere = false;
      if (entry?.text && this.field.drawText(entry.text)) this.#drawn = entry;
      // Text that this kind of field cannot draw must not block the form unseen.
      else if (entry?.text && !isSameNode) node?.setEntry(undefined);
      if (!this.#drawn) this.#checkWritten();
    });
  }

  /**
   * Stores, URLs and Signal Forms in Angular 21 write each edit back. Drawn again, "1." would become
   * "1", and the next key would make it 15. So a write that repeats an edited value is not drawn
   * while the person is typing here, or while the node has kept the field's entry through it.
   */
  #isEcho(value: unknown): boolean {
    if (!this.#isCurrent()) return false;
    const drawn = this.#drawn;
    if (drawn && drawn.kind !== 'wrongType') return drawn === this.#attached?.entry();
    const isSignalForm = !(this.control() instanceof AbstractControl);
    // A reset makes the control pristine before it writes.
    const isRepeat = sameOrAsText(value, this.#shown) && !!this.directive?.dirty;
    return isRepeat && (isSignalForm || this.#isTyping(false));
  }

  /** Whether the person is editing this field, or with `anywhere` any input. */
  #isTyping(anywhere: boolean): boolean {
    const { activeElement } = this.#element.getRootNode() as Document;
    const isInInput = !!activeElement?.matches('input,textarea,select');
    return anywhere
      ? isInInput || !!handingOver
      : (isInInput && this.#element.contains(activeElement)) || handingOver === this.field;
  }

  #enter(typed: Entry | null, isEdit = true): void {
    const isHeld = this.#holdsEditsBack();
    const entry = typed ?? (isHeld ? { kind: 'held' as const, value: this.#shown } : undefined);
    // A store writes the whole form back after an edit of any field.
    const isEcho = (isPartOfGroup: boolean): boolean => this.#isTyping(isPartOfGroup);
    this.#drawn = entry && { ...entry, isEcho };
    this.#wasTypedHere = true;
    this.#attached?.setEntry(this.#drawn, isEdit);
  }

  /** A value from the model ends the field's entry. It must not be sent if the field cannot show it. */
  #checkWritten(): void {
    const [node, value] = [this.#attached, this.#shown];
    if (!node || value === null || this.field.canShow(value)) return this.#dropEntry();
    const known = untracked(() => node.entry());
    const causes = { wrongType: { expected: 'other' } };
    this.#drawn = known?.kind === 'wrongType' ? known : { kind: 'wrongType', value, causes };
    this.#wasTypedHere = false;
    node.setEntry(this.#drawn);
  }

  #dropEntry(): void {
    const [node, drawn] = [this.#attached, this.#drawn];
    this.#drawn = undefined;
    if (drawn && (untracked(() => node?.entry()) ?? drawn) === drawn) node?.setEntry(undefined);
  }

  #holdsEditsBack(): boolean {
    return (this.directive?.control?.updateOn ?? 'change') !== 'change';
  }

  #isCurrent(): boolean {
    return !!this.#attached && this.#attached === untracked(() => this.node());
  }

  #waitsForBlur(): boolean {
    return !!this.#drawn && this.#wasTypedHere && !!this.#attached?.waitsForBlur?.();
  }

  #handOver(callback: (() => void) | undefined): void {
    const outer = handingOver;
    handingOver = this.field;
    try {
      callback?.();
    } finally {
      handingOver = outer;
    }
    this.#changes.markForCheck();
  }

  #show(value: T | null): void {
    this.#shown = value;
    untracked(() => this.#value?.set(value));
  }
}
