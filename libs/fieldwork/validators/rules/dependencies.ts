import type { AbstractControl } from '@angular/forms';
import { isSwitchedOff, listen, same, sentValue } from 'ngx-fieldwork/internal';

/**
 * Gives the value that a control would send, and makes the rule run again when that changes.
 *
 * @example
 * const isAbroad = (read: Read) => read(c.country) !== 'NO';
 * requiredWhen(c.passport, isAbroad);
 */
export type Read = <C extends AbstractControl>(control: C) => ReturnType<C['getRawValue']>;

/** The controls that a rule last read, and the values that it saw. */
export class Dependencies {
  private seen = new Map<AbstractControl, [value: unknown, isOff: boolean]>();
  private readonly followed = new WeakSet<AbstractControl>();

  constructor(private readonly changed: (source: AbstractControl) => void) {}

  /** Runs a rule, and remembers what it read. */
  record<T>(run: (read: Read) => T): T {
    const seen = (this.seen = new Map());
    return run((control) => {
      const value = sentValue(control) as ReturnType<(typeof control)['getRawValue']>;
      seen.set(control, [value, isSwitchedOff(control)]);
      if (!this.followed.has(control)) follow(control, new WeakRef(this));
      this.followed.add(control);
      return value;
    });
  }

  /** Only a new value or a switch on or off counts, so two rules that read each other cannot loop. */
  check(source: AbstractControl): void {
    const seen = this.seen.get(source);
    if (seen && !same(seen, [sentValue(source), isSwitchedOff(source)])) this.changed(source);
  }
}

/** Holds the rule weakly: a row that reads a control outside it can still be collected. */
function follow(source: AbstractControl, ref: WeakRef<Dependencies>): void {
  const stop = listen(source, () => {
    const dependencies = ref.deref();
    if (dependencies) dependencies.check(source);
    else stop();
  });
}
