import { signal } from '@angular/core';
import type { ControlView } from '../control-view';
import { handleBlur } from '../leave';

/**
 * True from when focus enters an untouched widget until it leaves. A group is touched as soon as
 * one of its parts is, which is too early to complain about the whole.
 */
export function firstVisit(view: ControlView): () => boolean {
  const visiting = signal(false);
  view.element.addEventListener('focusin', () => {
    if (!view.source.control()?.touched) visiting.set(true);
  });
  const left = (): void => visiting.set(false);
  view.element.addEventListener('blur', (blur) => handleBlur(view, blur, left), true);
  return visiting;
}
