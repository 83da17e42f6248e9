import type { Tree } from '@angular-devkit/schematics';
import { dependenciesOf, majorOf } from '../packages';

/** A CSS reset that undoes the theme, and the sheet that mends that. */
export interface Reset {
  name: string;
  sheet: string;
  /** Matches a path or an address that brings the reset in. */
  source: RegExp;
  isDependency(tree: Tree): boolean;
  /** Matches a part of the library that an app takes in order to go without the reset. */
  part: RegExp;
}

const has = (tree: Tree, name: string): boolean => name in dependenciesOf(tree);
const isTailwind3 = (tree: Tree): boolean => (majorOf(tree, 'tailwindcss') ?? 4) < 4;

export const RESETS: Reset[] = [
  {
    name: 'Tailwind',
    sheet: 'ngx-fieldwork/resets/tailwind.css',
    source: /^(.*node_modules\/|~)?tailwindcss(\/(index|preflight)(\.css)?)?$/,
    isDependency: (tree) => has(tree, 'tailwindcss') && !isTailwind3(tree),
    part: /(^|[/~])tailwindcss\//,
  },
  {
    name: 'Tailwind 3',
    sheet: 'ngx-fieldwork/resets/tailwind-3.css',
    source: /(^|[/~])tailwindcss\/base(\.css)?$/,
    isDependency: (tree) => has(tree, 'tailwindcss') && isTailwind3(tree),
    part: /(^|[/~])tailwindcss(\/|$)/,
  },
  {
    name: 'Bootstrap',
    sheet: 'ngx-fieldwork/resets/bootstrap.css',
    source:
      /^(~|pkg:)?bootstrap$|(^|[/~:])bootstrap\/scss\/_?(bootstrap|reboot|bootstrap-reboot)(\.scss)?$|(^|\/)bootstrap(-reboot)?(\.rtl)?(\.min)?\.css$|(^|[/~])boots(trap|watch)\/dist\/\w+\/bootstrap(\.min)?$/,
    isDependency: (tree) => has(tree, 'bootstrap') || has(tree, 'bootswatch'),
    part: /(^|\/)bootstrap-(grid|utilities)\b|bootstrap\/scss\/_?(grid|utilities)\b/,
  },
];
