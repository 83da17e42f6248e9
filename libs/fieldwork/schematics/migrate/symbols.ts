import type { Tree } from '@angular-devkit/schematics';
import { dependenciesOf, majorOf } from '../packages';
import type { Importable } from './app/imports';

const NGX_TRANSLATE = '@ngx-translate/core';

export const FW_ERRORS: Importable = { name: 'FwErrors', from: 'ngx-fieldwork' };
export const FW_MATERIAL: Importable = { name: 'FwMaterial', from: 'ngx-fieldwork/material' };
const TRANSLATE_PIPE: Importable = { name: 'TranslatePipe', from: NGX_TRANSLATE };
export const TRANSLATE_MODULE: Importable = { name: 'TranslateModule', from: NGX_TRANSLATE };

/** Directives that a converted template may no longer use, with the attributes that would. */
export const DIRECTIVES: [Importable, string[]][] = [
  [{ name: 'NgIf', from: '@angular/common' }, ['*ngIf', '[ngIf]']],
  [
    { name: 'TranslateDirective', from: NGX_TRANSLATE },
    ['translate', '[translate]', 'ngx-translate', 'ngxTranslate', '[ngxTranslate]'],
  ],
];

/** What brings in ngx-translate's pipe, if the app has that library. */
export function translatePipeOf(tree: Tree): Importable | undefined {
  if (!dependenciesOf(tree)[NGX_TRANSLATE]) return undefined;
  // The pipe is standalone from version 16.
  return (majorOf(tree, NGX_TRANSLATE) ?? Infinity) < 16 ? TRANSLATE_MODULE : TRANSLATE_PIPE;
}
