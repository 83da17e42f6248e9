import { effect, untracked } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { countAsMissing, fieldNotesOf, isEmpty, nodeOf } from 'ngx-fieldwork/internal';
import { isTicked } from './ticked';

/**
 * Makes `false` missing on a required control, as it is for a native checkbox. The validators
 * cannot do that themselves: on a radio, `false` is an answer. Call it in an injection context.
 */
export function countUntickedAsMissing(control: () => AbstractControl | null): void {
  effect((onCleanup) => {
    const node = nodeOf(control());
    if (!node) return;
    fieldNotesOf(node).isMissing = isUnticked;
    onCleanup(untracked(() => countAsMissing(node, isUnticked)));
  });
}

function isUnticked(value: unknown): boolean {
  return !isEmpty(value) && isTicked(value) === false;
}
