import type { Trials } from './trial';
import { DATES } from './trials/dates';
import { FORMATS } from './trials/formats';
import { LISTS } from './trials/lists';
import { NUMBERS } from './trials/numbers';
import { OTHERS } from './trials/others';
import { RULES } from './trials/rules';
import { TEXT } from './trials/text';

export const GROUPS: readonly { title: string; trials: Trials }[] = [
  { title: 'Text', trials: TEXT },
  { title: 'Numbers', trials: NUMBERS },
  { title: 'Dates and times', trials: DATES },
  { title: 'Formats', trials: FORMATS },
  { title: 'Lists and files', trials: LISTS },
  { title: 'Across fields', trials: RULES },
  { title: 'Advice, servers and schemas', trials: OTHERS },
];
