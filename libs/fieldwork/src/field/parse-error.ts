import { AbstractControl, type ValidationErrors } from '@angular/forms';
import { attachValidator, invalidate, notify, same, watch } from 'ngx-fieldwork/internal';

/** Keeps the reason why a field's text cannot be read in its control's errors. */
export class ParseError {
  private held?: { control: AbstractControl; release: () => void };

  /** For an edit. The validation that follows the edit picks it up. */
  set(control: AbstractControl | null, causes: ValidationErrors | null): void {
    this.held?.release();
    this.held = control && causes ? { control, release: hold(control, causes) } : undefined;
  }

  /** For when the text is gone: overwritten, bound to another control, or destroyed. */
  clear(): void {
    const control = this.held?.control;
    this.set(null, null);
    if (!control) return;
    // A write revalidates by itself. The others happen during rendering, which must not be upset.
    queueMicrotask(() => control.errors?.['parse'] && control.updateValueAndValidity());
  }
}

function hold(control: AbstractControl, causes: ValidationErrors): () => void {
  if (control instanceof AbstractControl) {
    const detach = attachValidator(control, () => ({ parse: causes }));
    // `form.patchValue(form.value)` says nothing new, and must not cost the person their text.
    control.patchValue = (value, options?: object) =>
      control.setValue(
        value,
        same(value, control.value) ? { ...options, emitModelToViewChange: false } : options,
      );
    return () => {
      detach();
      Reflect.deleteProperty(control, 'patchValue');
    };
  }

  const state = watch(control);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !state.listeners?.size) {
    console.error(
      'Fieldwork: Signal Forms does not know that this text is unreadable, and will submit without it. ' +
        "Import FwFormField from 'ngx-fieldwork/signals' beside FormField.",
    );
  }
  const tell = (unreadable: ValidationErrors | null): void => {
    state.unreadable = unreadable;
    invalidate(control);
    notify(control, 'status');
  };
  tell(causes);
  return () => tell(null);
}
