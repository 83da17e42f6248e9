import { signal, untracked } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { demand, invalidate, trackReads, watch } from 'ngx-fieldwork/internal';
import { perControl } from '../per-control';
import { Dependencies, type Read } from './dependencies';
import { sendEmptyWhenOff } from './send-empty';
import { Switch } from './switch';
import { demandCondition } from './when';
import type { Rule } from './with-rules';

const switchOf = /* @__PURE__ */ perControl((target) => new Switch(target));

/**
 * Switches a control or group off while a condition fails. It then blocks nothing, stays off
 * through `form.enable()` and keeps its text; `[fwSubmit]` and `read` give its initial value.
 * In an edit form that is the record's value, so pass `sendWhenOff: 'empty'` to clear it instead.
 *
 * @example
 * enabledWhen(c.billing, (read) => !read(c.sameAddress))
 */
export function enabledWhen(
  target: AbstractControl,
  condition: (read: Read) => unknown,
  { sendWhenOff = 'initial' }: { sendWhenOff?: 'initial' | 'empty' } = {},
): Rule {
  demandCondition('enabledWhen', target, condition);
  demand(
    ['initial', 'empty'].includes(sendWhenOff),
    'enabledWhen',
    "needs sendWhenOff: 'initial' or 'empty'",
  );
  return {
    target,
    install: () => {
      if (sendWhenOff === 'empty') sendEmptyWhenOff(target);
      install(target, condition);
    },
  };
}

function install(target: AbstractControl, condition: (read: Read) => unknown): void {
  const toggle = switchOf(target);
  const dependencies = new Dependencies((source) => apply(source));
  const stale = signal((): boolean => false);

  function apply(source?: AbstractControl, emit = false): void {
    // Switching changes what the target sends, which its own condition may read.
    if (toggle.isMoving) return;
    const [holds, isStale] = trackReads(() => !!dependencies.record(condition));
    stale.set(isStale);
    toggle.vote(dependencies, holds, source, emit);
  }

  (watch(target).followers ??= []).push(() => stale()() && untracked(() => apply(undefined, true)));
  untracked(apply);
  // A field that is already drawn must learn of the follower.
  invalidate(target);
}
