import { DestroyRef, Directive, effect, ElementRef, inject, untracked } from '@angular/core';
import type { ControlValueAccessor } from '@angular/forms';
import { Binding, injectLocale, isEmpty } from 'ngx-fieldwork/internal';
import type { Reading } from '../text-entry';

/**
 * The value accessor of an input that is not the kit's, such as a `matInput`. It reads the text as a
 * value, keeps text that it cannot read as a `parse` error, and tidies the text when focus leaves.
 */
@Directive({ host: { '(input)': 'read($event)', '(blur)': 'leave()' } })
export abstract class InputReader<T> implements ControlValueAccessor {
  /** @internal */
  protected readonly locale: () => string = injectLocale();

  readonly #box: HTMLInputElement = inject(ElementRef).nativeElement;
  readonly #binding: Binding<T> = new Binding<T>({
    writeValue: (value) => this.writeValue(value),
    registerOnChange: (onChange) => this.registerOnChange(onChange),
    registerOnTouched: (onTouched) => this.registerOnTouched(onTouched),
    setDisabledState: (disabled) => (this.#box.disabled = disabled),
    focus: (options) => this.focus(options),
    canShow: (value) => value === '' || this.textFor(value) !== undefined,
    drawText: (text) => {
      this.#box.value = text;
      return (this.#isUnreadable = true);
    },
  });
  #isUnreadable = false;
  /** The text that this directive wrote, until the person edits it. */
  #written?: string;

  constructor() {
    const binding = this.#binding;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (!binding.directive)
        throw new Error(
          'Fieldwork: fwNumber and fwDate need a control. Bind one to the same input.',
        );
      if (/^(number|date)$/.test(this.#box.type))
        throw new Error(
          `Fieldwork: fwNumber and fwDate read text. Remove type="${this.#box.type}".`,
        );
    }
    if (binding.directive) binding.directive.valueAccessor = binding;
    effect(() => binding.attach(binding.node()));
    effect(() => {
      this.codec();
      untracked(() => this.#tidy());
    });
    inject(DestroyRef).onDestroy(() => binding.attach(null));
  }

  /**
   * What reads and writes the text. When it changes, as with the locale, the text is written anew.
   * @internal
   */
  protected abstract codec(): unknown;

  /**
   * `written` is the text before this edit, if the directive wrote that.
   * @internal
   */
  protected abstract parse(
    text: string,
    written: string | undefined,
    event: InputEvent,
  ): Reading<T>;

  /**
   * Undefined if no text would mean the value.
   * @internal
   */
  protected abstract textFor(value: unknown): string | undefined;

  /** Moves focus to the input. */
  focus(options?: FocusOptions): void {
    this.#box.focus(options);
  }

  /** For Angular only. */
  writeValue(value: T | null | undefined): void {
    this.#binding.write(value ?? null);
    this.#isUnreadable = false;
    untracked(() => this.#tidy());
  }

  /** For Angular only. */
  registerOnChange(onChange: (value: T | null) => void): void {
    this.#binding.bind(onChange);
  }

  /** For Angular only. */
  registerOnTouched(onTouched: () => void): void {
    this.#binding.onTouched = onTouched;
  }

  /** @internal */
  protected read(event: Event): void {
    const text = this.#box.value;
    const { value, errors } = this.parse(text, this.#written, event as InputEvent);
    this.#written = undefined;
    this.#isUnreadable = !!errors;
    this.#binding.commit(value, errors ?? null, text);
  }

  /** @internal */
  protected leave(): void {
    this.#tidy();
    this.#binding.touch();
  }

  #tidy(): void {
    if (this.#isUnreadable) return;
    const value = this.#binding.value();
    this.#written = isEmpty(value) ? '' : (this.textFor(value) ?? String(value));
    if (this.#box.value !== this.#written) this.#box.value = this.#written;
  }
}
