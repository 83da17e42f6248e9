import type { AbstractControl } from '@angular/forms';
import { same, subtree } from 'ngx-fieldwork/internal';
import { addError } from '../state/added-errors';
import { controlAt, type ServerErrors } from './server-errors';

/** The values that were sent. People go on typing while a request is under way. */
export class Snapshot {
  private readonly values: Map<AbstractControl, unknown>;

  constructor(private readonly form: AbstractControl) {
    this.values = new Map(subtree(form).map((control) => [control, control.getRawValue()]));
  }

  /** Marks the form pristine, except for what was edited since. */
  markSaved(): void {
    const edited = subtree(this.form).filter(
      (control) => control.dirty && !('controls' in control) && !this.holds(control),
    );
    this.form.markAsPristine();
    for (const control of edited) control.markAsDirty();
  }

  /** Puts each message on its control. Returns those controls, and the messages that have none. */
  place({ entries }: ServerErrors): { placed: AbstractControl[]; unplaced: string[] } {
    const byControl = new Map<AbstractControl, string[]>();
    const unplaced: string[] = [];
    for (const [path, message] of entries) {
      const control = controlAt(this.form, path);
      if (control?.enabled && control !== this.form && this.holds(control)) {
        byControl.set(control, [...(byControl.get(control) ?? []), message]);
      } else {
        unplaced.push(message);
      }
    }
    for (const [control, messages] of byControl) addError(control, 'server', { messages });
    return { placed: [...byControl.keys()], unplaced };
  }

  private holds(control: AbstractControl): boolean {
    return same(this.values.get(control), control.getRawValue());
  }
}
