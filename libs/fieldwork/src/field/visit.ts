import { signal } from '@angular/core';
import type { ControlView } from './control-view';
import { onLeave } from './leave';

/**
 * True from when focus enters an untouched widget until it leaves. A group is touched as soon as
 * one of its parts is, which is too early to complain about the whole.
 */
export function firstVisit(view: ControlView): () => boolean {
  const visiting = signal(false);
  view.element.addEventListener('focusin', () => {
    if (!view.source.control()?.touched) visiting.set(true);
  });
  onLeave(view, () => visiting.set(false));
  return visiting;
}
