import type { AbstractControl } from '@angular/forms';
import { intercept } from '../intercept';
import { invalidate, listen, tracked } from './watch';

const told = new WeakMap<AbstractControl, boolean>();

/**
 * Whether `disable()` was called on an array or around it. Angular also calls it disabled once all
 * its rows are, and keeps no trace of which it was. So this listens from the first time that it is
 * asked, and takes an array that is disabled by then to have been told. Reactive.
 */
export function wasToldOff(array: AbstractControl, atFirst: boolean = array.disabled): boolean {
  if (!told.has(array)) {
    told.set(array, atFirst);
    intercept(array, 'disable', (disable, options) => {
      disable(options);
      told.set(array, true);
      invalidate(array);
    });
    listen(array, () => array.enabled && told.set(array, false));
  }
  return tracked(array).disabled && !!told.get(array);
}
