import type { JsonValue } from '@angular-devkit/core';
import type { Tree } from '@angular-devkit/schematics';
import { RESETS } from './resets';
import { importsOf, linksOf } from './stylesheets';

export const THEME = 'ngx-fieldwork/theme.css';

export type Style = string | { input: string; inject?: boolean };

export interface App {
  tree: Tree;
  index: string;
  includePaths: string[];
  log(message: string): void;
}

const isSheet = (path: string, sheet: string): boolean =>
  path.replace(/^.*node_modules\/|^~|dist\/fieldwork\/styles\/|\.css$/g, '') ===
  sheet.replace(/\.css$/, '');

/** A `styles` list with the theme, and with a companion for each reset that the app has. */
export function withTheme(given: Style[], { tree, index, includePaths, log }: App): JsonValue[] {
  const styles = [...given];
  const broughtBy = (style: Style): string[] => {
    if (typeof style === 'string') return importsOf(tree, style, includePaths);
    return style.inject === false ? [] : importsOf(tree, style.input, includePaths);
  };
  const placeOf = (test: (path: string) => boolean): number =>
    styles.findLastIndex((style) => broughtBy(style).some(test));
  const placeOfSheet = (sheet: string): number => placeOf((path) => isSheet(path, sheet));

  // First, so that the app's own layers come later and win.
  const isLazy = styles.some((style) => typeof style === 'object' && isSheet(style.input, THEME));
  if (placeOfSheet(THEME) < 0 && !isLazy) styles.unshift(THEME);

  for (const { name, sheet, source, part, isDependency } of RESETS) {
    if (placeOfSheet(sheet) >= 0) continue;
    const isReset = (path: string): boolean =>
      !path.includes('ngx-fieldwork/') && source.test(path);
    const place = placeOf(isReset);
    if (place >= 0) {
      styles.splice(place + 1, 0, sheet);
      log(`added ${sheet} after ${name}'s reset`);
    } else if (linksOf(tree, index).some(isReset)) {
      styles.splice(placeOfSheet(THEME) + 1, 0, sheet);
      log(`added ${sheet}, since the page links to ${name}`);
    } else if (isDependency(tree) && placeOf((path) => part.test(path)) < 0) {
      styles.push(sheet);
      log(`added ${sheet} last, since no import of ${name} was found. Remove it if there is none`);
    }
  }
  return styles;
}
