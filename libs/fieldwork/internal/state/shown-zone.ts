import { signal, type WritableSignal } from '@angular/core';
import type { Zone } from '../values/zones';
import type { FormNode } from './node';

const zones = new WeakMap<FormNode, WritableSignal<Zone | undefined>>();

/** The zone in which a node's instant was last shown, so that rules can judge it as it shows. */
export function shownZone(node: FormNode): WritableSignal<Zone | undefined> {
  const zone = zones.get(node) ?? signal(undefined);
  zones.set(node, zone);
  return zone;
}

/** For a node that stands in for another while that is validated. */
export function shareShownZone(node: FormNode, standIn: FormNode): void {
  zones.set(standIn, shownZone(node));
}
