import { signal, untracked } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { switchedOff, trackReads, watch } from 'ngx-fieldwork/internal';
import { Dependencies } from './dependencies';
import { updateAround } from './revalidate';
import { demandCondition } from './when';
import type { Read, Rule } from './with-rules';

/**
 * Switches a control or group off while a condition fails. It then blocks nothing, stays off
 * through `form.enable()` and keeps its text; `[fwSubmit]` and `read` give its initial value.
 *
 * @example
 * enabledWhen(c.billing, (read) => !read(c.sameAddress))
 */
export function enabledWhen(target: AbstractControl, condition: (read: Read) => unknown): Rule {
  demandCondition('enabledWhen', target, condition);
  return { target, install: () => install(target, condition) };
}

function install(target: AbstractControl, condition: (read: Read) => unknown): void {
  const enable = target.enable.bind(target);
  const disable = target.disable.bind(target);
  const dependencies = new Dependencies((source) => apply(source));
  const stale = signal((): boolean => false);
  let on = true;
  let disabledByApp = target.disabled;
  let applying = false;

  // Disabling again afterwards would not do: `enable` ends by telling the inputs to enable.
  target.enable = (options) => {
    disabledByApp = false;
    if (on) enable(options);
  };
  target.disable = (options) => {
    disabledByApp = true;
    disable(options);
  };

  function apply(source?: AbstractControl, emit = false): void {
    // Switching changes what the target sends, which its own condition may read.
    if (applying) return;
    const [holds, isStale] = trackReads(() => !!dependencies.record(condition));
    stale.set(isStale);
    if (holds === on) return;

    on = holds;
    switchedOff.set(target, (switchedOff.get(target) ?? 0) + (on ? -1 : 1));
    const change = on && !disabledByApp ? enable : disable;
    applying = true;
    try {
      if (emit) change();
      // An async check that starts silently also ends silently.
      else
        updateAround(target, source, () =>
          change({ onlySelf: true, emitEvent: on && !!target.asyncValidator }),
        );
    } finally {
      applying = false;
    }
  }

  (watch(target).followers ??= []).push(() => stale()() && untracked(() => apply(undefined, true)));
  untracked(apply);
}
