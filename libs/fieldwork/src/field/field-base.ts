import {
  ChangeDetectorRef,
  computed,
  Directive,
  inject,
  input,
  signal,
  untracked,
  type OnDestroy,
  type Signal,
} from '@angular/core';
import {
  NgControl,
  type AbstractControl,
  type ControlValueAccessor,
  type FormControl,
  type ValidationErrors,
} from '@angular/forms';
import { focusInside } from 'ngx-fieldwork/internal';
import type { ErrorPayloads, TextPayloads } from '../messages/payloads';
import { keepEarlyInput } from './early-input';
import { Accessor, handOver } from './accessor';
import { FieldInputs } from './field-inputs';
import { FieldView } from './field-view';
import { onLeave } from './leave';
import { ParseError } from './parse-error';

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

  readonly #directive = inject(NgControl, { self: true, optional: true });
  /** The page may show the control's value without signals, and not all our listeners are Angular's. */
  readonly #changes = inject(ChangeDetectorRef);
  readonly #bindings = signal(0);
  readonly #value = signal<T | null>(null);
  readonly #parseError = new ParseError();
  #edited = false;
  #onChange?: (value: T | null) => void;
  #onTouched?: () => void;

  /** What the field shows: the control's value, or an edit that `updateOn` still holds back. */
  protected readonly value: Signal<T | null> = this.#value;
  /** The bound control. It is null until Angular has bound one. */
  protected readonly control: Signal<AbstractControl | null> = computed(
    // Angular registers its callbacks anew for each control, and only then exposes that control.
    () => (this.#bindings() && this.#directive?.control) || null,
  );

  /** @internal */
  readonly fwView: FieldView = new FieldView(this, {
    control: this.control,
    anchor: () => this.inputId(),
    focus: (options) => focusInside(this.fwView.element, options),
    flush: () => this.#flush(),
    formatLimit: this.formatLimit?.bind(this),
  });

  constructor() {
    super();
    if (this.#directive)
      this.#directive.valueAccessor = new Accessor(
        this.#directive,
        this,
        this.value,
        this.fwView.element.ownerDocument,
      );
    else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      throw new Error(
        `Fieldwork: <${this.fwView.element.localName}> has no control. Bind it with [formControl] ` +
          'or formControlName and import ReactiveFormsModule, or with ngModel and import FormsModule.',
      );
    }
    // It goes to the input instead.
    this.fwView.element.removeAttribute('id');
    onLeave(this.fwView, () => this.leave());
    keepEarlyInput(this.fwView.element);
  }

  /** The id of the element marked `fwInput`. Derive other ids from it. */
  protected inputId(): string {
    return this.id() ?? this.fwView.uid;
  }

  /** Whether the control needs a value. Reactive. */
  protected isRequired(): boolean {
    return !!this.fwView.display().required;
  }

  /** Whether the control is disabled. `fwInput` follows it; bind it to any other button. */
  protected isDisabled(): boolean {
    return !!this.fwView.display().disabled;
  }

  /** Whether an error is showing. Reactive. */
  protected showsError(): boolean {
    return this.fwView.display().kind === 'error';
  }

  /** The locale in which to read and write numbers and dates. Reactive. */
  protected locale(): string {
    return this.fwView.config.locale();
  }

  /** The catalog's words for a key, with this field's label. Reactive. */
  protected text<K extends keyof (TextPayloads & ErrorPayloads)>(
    key: K,
    payload?: (TextPayloads & ErrorPayloads)[K],
  ): string {
    return this.fwView.text(key, payload);
  }

  /**
   * Hands an edit to the control. For text that cannot be read, pass an empty value and the errors
   * that say why: they stand under the `parse` key until the next edit or write.
   */
  protected commit(value: T | null, parseErrors: ValidationErrors | null = null): void {
    this.#parseError.set(this.control(), parseErrors);
    this.#value.set(value);
    this.#edited = true;
    handOver(() => this.#onChange?.(value));
    this.#changes.markForCheck();
  }

  /** Called when the person leaves the field or submits. Override it to commit or tidy text. */
  protected settle(): void {
    // A field that commits each edit at once has nothing to do.
  }

  /** Acts as if the person had left the field, which happens by itself when focus does. */
  protected leave(): void {
    this.settle();
    const control = this.control();
    // A save that succeeded meanwhile has made Angular forget that there is an edit.
    if (this.#edited && control?.updateOn === 'blur' && control.value !== this.#value())
      control.markAsDirty();
    handOver(() => this.#onTouched?.());
    this.#changes.markForCheck();
  }

  /** Define it to write the limits in `min`, `max`, `range` and `step` messages as the field does. */
  protected formatLimit?(limit: number): string;

  /** Called by Angular with each value from the model. Call `super` if you override it. */
  writeValue(value: T | null | undefined): void {
    this.#parseError.clear();
    this.#edited = false;
    untracked(() => this.#value.set(value ?? null));
  }

  /** For Angular only. */
  registerOnChange(onChange: (value: T | null) => void): void {
    this.#onChange = onChange;
    untracked(() => this.#bindings.update((count) => count + 1));
  }

  /** For Angular only. */
  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  /** Call `super` if you override it. */
  ngOnDestroy(): void {
    this.#parseError.clear();
  }

  #flush(): void {
    this.settle();
    // Under `updateOn: 'blur'`, only leaving moves an edit into the control.
    if (this.#edited && this.control()?.updateOn === 'blur') handOver(() => this.#onTouched?.());
  }
}
