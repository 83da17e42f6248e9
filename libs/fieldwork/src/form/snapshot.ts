import type { AbstractControl } from '@angular/forms';
import { childrenOf, same, subtree } from 'ngx-fieldwork/internal';
import { addError } from '../state/added-errors';
import { controlAt, type ServerErrors } from './server-errors';

/** The form as it was sent. People go on typing, and moving rows, while a request is under way. */
export class Snapshot {
  private readonly sent: Map<
    AbstractControl,
    { value: unknown; children: [string, AbstractControl][] }
  >;

  constructor(private readonly form: AbstractControl) {
    this.sent = new Map(
      subtree(form).map((control) => [
        control,
        { value: control.getRawValue(), children: childrenOf(control) },
      ]),
    );
  }

  /** Marks the form pristine, except for what was edited since or could not be read. */
  markSaved(): void {
    const isSaved = (control: AbstractControl): boolean =>
      'controls' in control
        ? same(this.sent.get(control)?.children, childrenOf(control))
        : this.holds(control) && !control.hasError('parse');
    const unsaved = subtree(this.form).filter((control) => control.dirty && !isSaved(control));
    this.form.markAsPristine();
    for (const control of unsaved) control.markAsDirty();
  }

  /** Puts each message on its control. Returns those controls, and the messages that have none. */
  place({ entries }: ServerErrors): { placed: AbstractControl[]; unplaced: string[] } {
    const present = new Set(subtree(this.form).slice(1));
    const byControl = new Map<AbstractControl, string[]>();
    const unplaced: string[] = [];
    for (const [path, message] of entries) {
      const control = controlAt(this.form, path, (group) => this.sent.get(group)?.children ?? []);
      if (control?.enabled && present.has(control) && this.holds(control)) {
        byControl.set(control, [...(byControl.get(control) ?? []), message]);
      } else {
        unplaced.push(message);
      }
    }
    for (const [control, messages] of byControl) addError(control, 'server', { messages });
    return { placed: [...byControl.keys()], unplaced };
  }

  private holds(control: AbstractControl): boolean {
    return same(this.sent.get(control)?.value, control.getRawValue());
  }
}
