import {
  ChangeDetectorRef,
  inject,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { NgControl, type AbstractControl } from '@angular/forms';
import { bump, nodeOf, type Errors, type FormNode, type Unreadable } from 'ngx-fieldwork/internal';

/** What a binding needs of its field. */
export interface Widget<T> {
  write(value: T | null): void;
  canShow(value: unknown): boolean;
  /** Shows unreadable text again. False if the field cannot. */
  restore(text: string): boolean;
}

let handingOver = 0;

/** Whether a field is handing an edit to its control at this moment. */
export function isHandingOver(): boolean {
  return handingOver > 0;
}

function handOver(callback: (() => void) | undefined): void {
  handingOver++;
  try {
    callback?.();
  } finally {
    handingOver--;
  }
}

/** Carries values between a field and its node. Create it in the field's injection context. */
export class Binding<T> {
  readonly directive: NgControl | null = inject(NgControl, { self: true, optional: true });
  /** The node's value, or an edit that its engine still holds back. */
  shown: T | null = null;
  onTouched?: () => void;

  /** The page may show the value without signals, and not all our listeners are Angular's. */
  readonly #changes = inject(ChangeDetectorRef);
  /** Changes each time that Angular binds a control. */
  readonly #bindCount = signal(0);
  #value?: WritableSignal<T | null>;
  #onChange?: (value: T | null) => void;
  #edited = false;
  /** The node whose value the field shows. */
  #attached: FormNode | null = null;
  /** The node's unreadable text, if it is this field that shows it. */
  #unreadable?: Unreadable;

  constructor(private readonly widget: Widget<T>) {}

  /** `shown` as a signal. It is made on first use, as many fields have no use for it. */
  get value(): Signal<T | null> {
    return (this.#value ??= signal(this.shown));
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

  bind(onChange: (value: T | null) => void): void {
    this.#onChange = onChange;
    bump(this.#bindCount);
  }

  /** From the field to the node. `causes` say why `text` cannot be read. */
  commit(value: T | null, causes: Errors | null, text?: string): void {
    this.#setUnreadable(causes ? { causes, value, text, typed: true } : undefined);
    this.#show(value);
    this.#edited = true;
    handOver(() => this.#onChange?.(value));
    this.#changes.markForCheck();
  }

  /** From the node to the field. */
  write(value: T | null): void {
    this.#edited = false;
    this.#show(value);
    // The first value of another node comes before that is attached, and leaves the old one alone.
    if (this.#attached && this.#attached === untracked(() => this.node())) this.#checkWritten();
  }

  /** The person has left the field. */
  touch(): void {
    const node = this.#attached;
    // A save that succeeded meanwhile has made Angular forget that there is an edit.
    if (this.#editWaitsForBlur() && node?.value() !== this.shown) node?.markDirty();
    handOver(this.onTouched);
    this.#changes.markForCheck();
  }

  /** Before a submit. */
  flush(): void {
    if (this.#editWaitsForBlur()) handOver(this.onTouched);
  }

  /** Whether the field shows unreadable text that it was given, as by a paste into a table or a draft. */
  showsKeptText(): boolean {
    return this.#unreadable?.isOrphan === false;
  }

  /** Whether the field shows an edit that would go with it. */
  holdsEdit(): boolean {
    if (this.#unreadable?.typed) return !this.#unreadable.text;
    return this.#edited && this.#attached?.value() !== this.shown;
  }

  /** Keeps the field in step with a node, and with the text that it holds. Reactive. */
  attach(node: FormNode | null): void {
    const kept = node?.unreadable();
    untracked(() => {
      if (node !== this.#attached) return this.#switchTo(node, kept);
      // Text that was put on the node from outside, as a draft or a paste does.
      if (kept?.isOrphan && kept.text) {
        this.#unreadable = undefined;
        // Signal Forms may be yet to write the value that goes with it, which is then only an echo.
        this.widget.write(node?.value() as T);
        this.#takeUp(kept);
      } else if (this.#unreadable && this.#unreadable !== kept) {
        // A reset, or another field of the same node, has overtaken the text.
        if (kept) this.#unreadable = undefined;
        this.widget.write(node?.value() as T);
      }
    });
  }

  #switchTo(node: FormNode | null, kept: Unreadable | undefined): void {
    const old = this.#unreadable;
    // Only text outlasts its field, as nothing else could be shown again.
    if (old && !old.text) this.#dropUnreadable();
    else if (old && old === this.#attached?.unreadable())
      this.#setUnreadable({ ...old, isOrphan: true });
    this.#unreadable = undefined;
    this.#attached = null;
    // Signal Forms writes nothing if the new value equals the old.
    if (old && node) this.widget.write(node.value() as T);

    this.#attached = node;
    if (!kept || !this.#takeUp(kept)) this.#checkWritten(!!kept?.text);
  }

  /** Shows text that no field has been showing. False if this one cannot. */
  #takeUp(kept: Unreadable): boolean {
    const isShown = !!kept.text && this.widget.restore(kept.text);
    if (isShown) this.#setUnreadable({ ...kept, isOrphan: false });
    return isShown;
  }

  /** A value from the model ends unreadable text. It must not be sent if the field cannot show it. */
  #checkWritten(hadText = !!this.#unreadable): void {
    const value = this.shown;
    const causes = { wrongType: { expected: 'other' } };
    if (value !== null && !this.widget.canShow(value))
      this.#setUnreadable({ causes, value, typed: false });
    else if (hadText) this.#dropUnreadable();
  }

  #setUnreadable(unreadable: Unreadable | undefined): void {
    this.#attached?.setUnreadable((this.#unreadable = unreadable));
  }

  #dropUnreadable(): void {
    this.#setUnreadable(undefined);
    this.#attached?.revalidateSoon();
  }

  #editWaitsForBlur(): boolean {
    return this.#edited && !!this.#attached?.waitsForBlur();
  }

  #show(value: T | null): void {
    this.shown = value;
    untracked(() => this.#value?.set(value));
  }
}
