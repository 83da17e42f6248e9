import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { attachValidator } from 'ngx-fieldwork/internal';

/** Keeps the reason why a field's text cannot be read in its control's errors. */
export class ParseError {
  private held?: { control: AbstractControl; detach: () => void };

  /** For an edit. The validation that follows the edit picks it up. */
  set(control: AbstractControl | null, causes: ValidationErrors | null): void {
    this.held?.detach();
    this.held =
      control && causes
        ? { control, detach: attachValidator(control, () => ({ parse: causes })) }
        : undefined;
  }

  /** For when the text is gone: overwritten, bound to another control, or destroyed. */
  clear(): void {
    const control = this.held?.control;
    this.set(null, null);
    if (!control) return;
    // A write revalidates by itself. The others happen during rendering, which must not be upset.
    queueMicrotask(() => control.hasError('parse') && control.updateValueAndValidity());
  }
}
