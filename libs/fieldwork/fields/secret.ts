import { effect } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { fieldNotesOf, nodeOf } from 'ngx-fieldwork/internal';

/** Keeps each control that a field is bound to out of drafts, for good. Call it in an injection context. */
export function markAsSecret(control: () => AbstractControl | null): void {
  effect(() => {
    const node = nodeOf(control());
    if (node) fieldNotesOf(node).isSecret = true;
  });
}
