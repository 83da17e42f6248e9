import {
  booleanAttribute,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  untracked,
} from '@angular/core';
import { NgControl, type ValidationErrors } from '@angular/forms';
import { isReplayed } from 'ngx-fieldwork/internal';
import { FwStandardField } from './standard-field';
import { writeBox } from './write-box';

/** What a text means. If it cannot be read, `value` is empty and `errors` says why. */
export interface Reading<T> {
  value: T | null;
  errors?: ValidationErrors;
}

/**
 * A field that is typed into. Its template has one `input` or `textarea` with `fwInput`, which
 * calls `take($event)` on `input`. The text is written by hand, never bound: a binding would also write
 * each keystroke back, and upset the caret and input methods.
 */
@Directive()
export abstract class TextEntry<T> extends FwStandardField<T> {
  /** The input's name, which helps autofill. The default is the control's name, except for a password. */
  readonly name = input<string>();
  /** What the browser may fill in, such as `email` or `new-password`. */
  readonly autocomplete = input<string>();
  /** An example in the empty box. It vanishes on typing, so put what matters in `hint`. */
  readonly placeholder = input<string>();
  /** Shows the value, and keeps it in the form, but prevents edits. */
  readonly readonly = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #directive = inject(NgControl, { self: true });
  #box?: HTMLInputElement;
  /** The text as it was last read or written. */
  #text = '';
  #readable = true;
  #committing = false;
  /** The text was read since it was last written, so it may be untidy. */
  #untidy = false;
  /** The value came from the model, and so may be of any type. */
  #loaded = false;

  protected composing = false;
  /** Whether to keep the value in the markup, where a native reset button restores it from. */
  protected readonly mirrorsValue: boolean = true;

  constructor() {
    super();
    const compose = ({ type }: Event): void => {
      this.composing = type === 'compositionstart';
      if (!this.composing) this.read();
    };
    this.#host.addEventListener('compositionstart', compose);
    this.#host.addEventListener('compositionend', compose);
  }

  protected abstract parse(text: string): Reading<T>;
  protected abstract format(value: T): string;

  /**
   * The text for a value from the model, or undefined if no text would mean it.
   * @internal
   */
  protected textFor(value: unknown): string | undefined {
    // A line break would vanish from an input, and join the words around it.
    const text = typeof value === 'object' ? undefined : this.format(String(value) as T);
    return this.box.localName === 'input' ? text?.replace(/[\r\n]+/g, ' ') : text;
  }

  /** @internal */
  protected override canShowValue(value: unknown): boolean {
    // Where nobody could correct it, it shows as it is.
    return value === '' || this.readonly() || this.textFor(value) !== undefined;
  }

  /**
   * The text that the field wrote, if this is the first edit of it. For `parse`.
   * @internal
   */
  protected writtenText(): string | undefined {
    return this.#untidy ? undefined : this.#text;
  }

  protected get box(): HTMLInputElement {
    return (this.#box ??= this.#host.querySelector('[fwInput]') as HTMLInputElement);
  }

  protected hasUnreadableText(): boolean {
    return !this.#readable;
  }

  protected inputName(): string | number | null {
    return this.name() || this.#directive.name;
  }

  override writeValue(value: T | null | undefined): void {
    super.writeValue(value);
    this.#readable = this.#loaded = true;
    // An app that rewrites each edit must not do so under an input method's hands.
    if (this.#committing && this.composing) return;
    this.#show(this.#usualText(value));
    if (this.mirrorsValue) this.box.defaultValue = this.#text;
  }

  /**
   * Text from before hydration was read as the field was created. Reading it again for each
   * replayed key would tell the app of the same value many times.
   * @internal
   */
  protected take(event: Event): void {
    if (!isReplayed(event)) this.read();
  }

  /** Commits the text in the box. */
  protected read(): void {
    const { value, errors } = this.parse(this.box.value);
    this.#text = this.box.value;
    this.#readable = !errors;
    this.#loaded = false;
    this.#untidy = true;
    this.#committing = true;
    try {
      this.commit(value, errors, this.#text);
    } finally {
      this.#committing = false;
    }
  }

  protected override settle(): void {
    // Some password managers fill the box and send no event.
    // Unreadable text gets another look, as the locale may have changed.
    if (this.box.value !== this.#text || !this.#readable || this.box.validity.badInput) this.read();
    if (this.#untidy) this.#tidy();
  }

  /** @internal */
  protected override restoreText(text: string): void {
    this.#show(text);
    this.#readable = false;
    this.#untidy = true;
  }

  /** @internal */
  protected override readCell(cell: string): Reading<T> & { text: string } {
    const text = this.box.localName === 'input' ? cell.replace(/\n+/g, ' ').trim() : cell;
    return { ...this.parseAfresh(text), text };
  }

  /**
   * As `parse`, for text that has nothing to do with what is in the box.
   * @internal
   */
  protected parseAfresh(text: string): Reading<T> {
    return this.parse(text);
  }

  /** Puts a value in the box as if it had been typed. */
  protected enter(value: T): void {
    this.#show(this.format(value));
    this.read();
  }

  /** Shows the value in its usual form. Unreadable text stays as it was typed. */
  #tidy(): void {
    if (this.#readable && !this.composing) this.#show(this.#usualText(this.value()));
  }

  #usualText(value: T | null | undefined): string {
    if (value == null || value === '') return '';
    return this.#loaded ? (this.textFor(value) ?? String(value)) : this.format(value);
  }

  /** Writes the value anew whenever `format` changes, as with the locale. Call it on construction. */
  protected tidyWith(format: () => unknown): void {
    effect(() => {
      format();
      untracked(() => this.#tidy());
    });
  }

  #show(text: string): void {
    const { box } = this;
    // A URL box reports its text trimmed, and ignores a write of what it reports.
    if (box.type === 'url' && box.value === text && !this.#committing) box.value = '';
    writeBox(box, text);
    // The browser may have dropped line breaks.
    this.#text = box.value;
    // An app that rewrites an edit does so in the middle of typing, which is not over yet.
    this.#untidy = this.#committing;
  }
}
