import type { AbstractControl } from '@angular/forms';
import { childrenOf, same, subtree } from 'ngx-fieldwork/internal';
import { addError } from '../reactive/added-errors';
import type { Entry } from './refusal/messages-in';
import { partAt, type Part } from './refusal/paths';

interface Sent extends Part {
  readonly control: AbstractControl;
  readonly dirty: boolean;
}

/** The form as it was sent. People go on typing, and moving rows, while a request is under way. */
export class Snapshot {
  private readonly sent = new Map<AbstractControl, Sent>();
  readonly root: Sent;

  constructor(private readonly form: AbstractControl) {
    this.root = this.record(form);
  }

  /** Marks the form pristine, except for what was edited since or could not be read. */
  markSaved(): void {
    const isSaved = (control: AbstractControl): boolean => {
      if (!('controls' in control)) return this.holds(control) && !control.hasError('parse');
      const parts = [...(this.sent.get(control)?.parts ?? [])];
      return same(
        parts.map(([name, part]) => [name, part.control]),
        childrenOf(control),
      );
    };
    const unsaved = subtree(this.form).filter((control) => control.dirty && !isSaved(control));
    this.form.markAsPristine();
    for (const control of unsaved) control.markAsDirty();
  }

  /** Undoes `markSaved`, for an action that fails after it seemed to have succeeded. */
  markUnsaved(): void {
    for (const { control, dirty } of this.sent.values()) {
      if (dirty && this.holds(control)) control.markAsDirty();
    }
  }

  /** Puts each message on its control. Returns those controls, and the messages that have none. */
  place(entries: readonly Entry[]): { placed: AbstractControl[]; unplaced: string[] } {
    const present = new Set(subtree(this.form).slice(1));
    const byControl = new Map<AbstractControl, Set<string>>();
    const unplaced = new Set<string>();
    for (const [path, message] of entries) {
      const control = partAt(this.root, path)?.control;
      if (control?.enabled && present.has(control) && this.holds(control)) {
        byControl.set(control, (byControl.get(control) ?? new Set<string>()).add(message));
      } else {
        unplaced.add(message);
      }
    }
    for (const [control, texts] of byControl) addError(control, 'server', { messages: [...texts] });
    return { placed: [...byControl.keys()], unplaced: [...unplaced] };
  }

  private record(control: AbstractControl): Sent {
    const parts =
      'controls' in control
        ? new Map(childrenOf(control).map(([name, child]) => [name, this.record(child)]))
        : undefined;
    const sent = { control, parts, value: control.getRawValue(), dirty: control.dirty };
    this.sent.set(control, sent);
    return sent;
  }

  private holds(control: AbstractControl): boolean {
    return same(this.sent.get(control)?.value, control.getRawValue());
  }
}
