import { effect, inject, Injector, untracked, type EffectRef } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { followSignals } from 'ngx-fieldwork/internal';

/** Never read: it keeps the lists that the effects hold weakly alive for as long as their group. */
const targetsOf = new WeakMap<AbstractControl, AbstractControl[][]>();
let effects: FinalizationRegistry<WeakRef<EffectRef>> | undefined;

/**
 * Revalidates the targets when a signal that their rules read changes. The effect holds them
 * weakly, as a form or row is often discarded long before its injector.
 */
export function followAppSignals(
  group: AbstractControl,
  targets: AbstractControl[],
  injector = currentInjector(),
): void {
  if (!injector) return;
  targetsOf.set(group, [...(targetsOf.get(group) ?? []), targets]);
  effects ??= new FinalizationRegistry((ref) => ref.deref()?.destroy());
  const ref = untracked(() => createEffect(new WeakRef(targets), injector));
  effects.register(group, new WeakRef(ref));
}

function createEffect(targets: WeakRef<AbstractControl[]>, injector: Injector): EffectRef {
  // The effect holds its own handle, which thus lives exactly as long as it does.
  const ref: EffectRef = effect(
    () => (targets.deref() ? targets.deref()?.forEach(followSignals) : ref.destroy()),
    { injector },
  );
  return ref;
}

function currentInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    // Angular has no public way to ask whether there is an injection context.
    return undefined;
  }
}
