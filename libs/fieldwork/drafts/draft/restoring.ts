import { nodesIn, same, type FormNode } from 'ngx-fieldwork/internal';
import type { Presses } from '../edits/presses';
import type { Restorer } from './restore';

/** The time from a restore until the person goes on, in which the record may still arrive. */
export class Restoring {
  /** How many nodes the draft has left dirty. */
  #dirty = 0;

  /** `presses` is their count before the restore, and before any press that asked for it. */
  constructor(
    private readonly form: FormNode,
    readonly restorer: Restorer,
    readonly step: number | undefined,
    private readonly presses: number,
  ) {}

  apply(): void {
    this.restorer.apply();
    this.#dirty = this.#countDirty();
  }

  /** Whether the last change is the app's doing. `firstValue` is what the form held as it opened. */
  isLoad(presses: Presses, firstValue: unknown): boolean {
    const { form } = this;
    if (this.#countDirty() > this.#dirty) return false;
    if (!this.#dirty || form.dirty()) return !presses.isRecent();
    // It was reset: by a button of the form, or by one elsewhere if that has brought nothing new.
    const isCleared = this.presses !== presses.count && same(form.value(), firstValue);
    return !presses.isRecentInForm() && !isCleared;
  }

  #countDirty(): number {
    return nodesIn(this.form).filter((node) => node.dirty()).length;
  }
}
