import { ElementRef, inject, signal } from '@angular/core';
import { onLeave, type FormNode } from 'ngx-fieldwork/internal';

/**
 * True from when focus enters an untouched widget until it leaves. A group is touched as soon as
 * one of its parts is, which is too early to complain about the whole. Call it in an injection context.
 */
export function firstVisit(node: () => FormNode | null): () => boolean {
  const visiting = signal(false);
  inject(ElementRef).nativeElement.addEventListener('focusin', () => {
    if (!node()?.touched()) visiting.set(true);
  });
  onLeave(() => visiting.set(false));
  return visiting;
}
