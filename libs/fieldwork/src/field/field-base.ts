import {
  computed,
  Directive,
  inject,
  input,
  isSignal,
  type OnDestroy,
  type Signal,
} from '@angular/core';
import type {
  AbstractControl,
  ControlValueAccessor,
  FormControl,
  ValidationErrors,
} from '@angular/forms';
import { Binding, focusInside, membersOf, onLeave, RESTORABLE } from 'ngx-fieldwork/internal';
import type { ErrorPayloads, TextPayloads } from '../messages/payloads';
import { keepEarlyInput } from './early-input';
import { Feedback } from './feedback';
import { FieldInputs } from './field-inputs';

/**
 * The base of every field. Extend it, wrap your markup in `fw-frame`, mark the input with
 * `fwInput`, show `value()` and call `commit`. It needs no providers.
 *
 * @example
 * @Component({
 *   selector: 'app-colour-field',
 *   imports: [FwFrame, FwInput],
 *   template: `<fw-frame [field]="this">
 *     <input fwInput #box type="color" [value]="value()" (input)="commit(box.value)" />
 *   </fw-frame>`,
 * })
 * export class ColourField extends FwFieldBase<string> {}
 */
@Directive()
export abstract class FwFieldBase<T, C = FormControl<T | null | undefined>>
  extends FieldInputs
  implements ControlValueAccessor, OnDestroy
{
  /** Angular's directive does the binding. This input only checks the control's type. */
  readonly formControl = input<C>();
  /** The id of the input. One is made up by default. */
  readonly id = input<string>();

  readonly #binding: Binding<T> = new Binding<T>({
    writeValue: (value) => this.writeValue(value),
    registerOnChange: (onChange) => this.registerOnChange(onChange),
    registerOnTouched: (onTouched) => this.registerOnTouched(onTouched),
    setDisabledState: (disabled) => (this as ControlValueAccessor).setDisabledState?.(disabled),
    focus: (options) => this.focus(options),
    canShow: (value) => this.canShowValue?.(value) ?? true,
    drawText: (text) => (this.restoreText?.(text), !!this.restoreText),
  });
  /** Made on first use, as many fields have no use for it. */
  #control?: Signal<AbstractControl | null>;

  /** What the field shows: the control's value, or an edit that `updateOn` still holds back. */
  protected get value(): Signal<T | null> {
    return this.#binding.value;
  }

  /** The bound control. It is null until Angular has bound one. */
  protected get control(): Signal<AbstractControl | null> {
    return (this.#control ??= computed(() => this.#binding.control()));
  }

  /** @internal */
  readonly fwFeedback: Feedback = new Feedback(
    {
      isField: true,
      node: () => this.#binding.node(),
      attach: (node) => this.#binding.attach(node),
      anchor: () => this.inputId(),
      focus: (options) => focusInside(this.fwFeedback.element, options),
      flush: () => {
        // Reading it again, in what may be another locale, would send a value that nobody has seen.
        if (!this.#binding.showsGivenText()) this.settle();
        this.#binding.flush();
      },
      readCell: (text) => this.readCell?.(text),
      holdsEdit: () => this.#binding.holdsEdit(),
      formatLimit: this.formatLimit?.bind(this),
    },
    this,
  );

  readonly #restorable = inject(RESTORABLE).add(this.fwFeedback);

  constructor() {
    super();
    const { element } = this.fwFeedback;
    const { directive } = this.#binding;
    if (directive) directive.valueAccessor = this.#binding;
    else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      throw new Error(
        `Fieldwork: <${element.localName}> has no control. Bind it with [formControl] ` +
          'or formControlName and import ReactiveFormsModule, or with ngModel and import FormsModule.',
      );
    }
    // It goes to the input instead.
    element.removeAttribute('id');
    onLeave(() => this.leave());
    keepEarlyInput(element);
  }

  /** The id of the element marked `fwInput`. Derive other ids from it. */
  protected inputId(): string {
    return this.id() ?? this.fwFeedback.uid;
  }

  /** Whether the control needs a value. Reactive. */
  protected isRequired(): boolean {
    return !!this.fwFeedback.display().required;
  }

  /** Whether the control is disabled. `fwInput` follows it; bind it to any other button. */
  protected isDisabled(): boolean {
    return !!this.fwFeedback.display().disabled;
  }

  /** Whether `[fwMode]` locks the field, or its own `readonly` input does, if it has one. Reads signals. */
  protected fwReadonly(): boolean {
    const { readonly } = membersOf(this);
    return !!(isSignal(readonly) ? readonly() : readonly) || !!this.fwFeedback.mode?.isLocked();
  }

  /** Whether an error is showing. Reactive. */
  protected showsError(): boolean {
    return this.fwFeedback.display().kind === 'error';
  }

  /** The locale in which to read and write numbers and dates. Reactive. */
  protected locale(): string {
    return this.fwFeedback.config.locale();
  }

  /** The catalog's words for a key, with this field's label. Reactive. */
  protected text<K extends keyof (TextPayloads & ErrorPayloads)>(
    key: K,
    payload?: (TextPayloads & ErrorPayloads)[K],
  ): string {
    return this.fwFeedback.text(key, payload);
  }

  /**
   * Hands an edit to the control. For text that cannot be read, pass an empty value and the errors
   * that say why: they stand under the `parse` key until the next edit or write. Pass the `text` too
   * if the field has `restoreText`.
   *
   * While `isResolving` returns true, the errors do not show and a submit waits. That is for a
   * lookup that may yet explain the text. It must read a signal.
   */
  protected commit(
    value: T | null,
    parseErrors: ValidationErrors | null = null,
    text?: string,
    isResolving?: () => boolean,
  ): void {
    this.#binding.commit(value, parseErrors, text, isResolving);
  }

  /**
   * Reports text that is on its way to being a value, such as half a tag, or `''` for none. It
   * counts as unsaved until the next `commit`, and a draft keeps it if the field has `restoreText`.
   */
  protected reportUnfinishedText(text: string): void {
    this.#binding.setUnfinished(text);
  }

  /** Define it to show unreadable text again, which then outlasts a field that is removed or rebound. */
  protected restoreText?(text: string): void;

  /**
   * Define it to take a cell that is pasted into a table. It must change nothing, as it may be asked
   * for another row. For what cannot be read, give an empty value and the errors that say why, and
   * the `text` too if the field has `restoreText`.
   */
  protected readCell?(
    text: string,
  ): { value: T | null; errors?: ValidationErrors; text?: string } | undefined;

  /** Called when the person leaves the field or submits. Override it to commit or tidy text. */
  protected settle(): void {
    // A field that commits each edit at once has nothing to do.
  }

  /** Acts as if the person had left the field, which happens by itself when focus does. */
  protected leave(): void {
    this.settle();
    this.#binding.touch();
  }

  /**
   * Define it to give the text of a value that is not empty, for `fwMode="view"`, `fw-answers` and
   * `fw-conflicts`. The value may be another than the field's own.
   */
  protected fwText?(value: T): string | undefined;

  /** Define it to write the limits in `min`, `max`, `range` and `step` messages as the field does. */
  protected formatLimit?(limit: number): string;

  /** Define it to block the form while the model holds a value that the field cannot show truly. */
  protected canShowValue?(value: unknown): boolean;

  /** Called by Angular with each value from the model. Call `super` if you override it. */
  writeValue(value: T | null | undefined): void {
    this.#binding.write(value ?? null);
  }

  /** For Angular only. */
  registerOnChange(onChange: (value: T | null) => void): void {
    this.#binding.bind(onChange);
  }

  /** For Angular only. */
  registerOnTouched(onTouched: () => void): void {
    this.#binding.onTouched = onTouched;
  }

  /** Call `super` if you override it. */
  ngOnDestroy(): void {
    this.#restorable.delete(this.fwFeedback);
    this.#binding.attach(null);
  }
}
