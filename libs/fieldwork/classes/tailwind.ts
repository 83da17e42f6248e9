import type { FieldworkClasses } from 'ngx-fieldwork';

// Tailwind finds classes by reading this file, so each is written whole. A state's class has a `!`
// where it must win over one of `base`: Tailwind decides that by its own order, not by the element's.
// So has a frame's `flex`, since the kit's cascade layer may come after those of Tailwind 4.

const FOCUS =
  'focus-visible:outline focus-visible:outline-2 focus-visible:outline-indigo-600 dark:focus-visible:outline-indigo-400';
const SURFACE =
  'rounded-md border border-gray-500 bg-white text-gray-900 dark:bg-gray-900 dark:text-gray-100';
const SMALL = 'mt-1 w-full text-sm';
const BUTTON = `${FOCUS} cursor-pointer rounded-md px-3 py-2 text-sm font-semibold`;
const DIMMED = 'cursor-not-allowed opacity-50';

/**
 * Gives the kit's parts utilities of Tailwind 3 or 4. Use it in place of the theme, and let Tailwind
 * read the package, as the page on theming shows.
 *
 * @example
 * providers: [provideFieldwork({ classes: tailwindClasses })]
 */
export const tailwindClasses: FieldworkClasses = {
  field: 'mb-4 min-w-0 text-gray-900 dark:text-gray-100',
  // As a flex box, the frame can show the hint under the input.
  frame: '!flex min-w-0 flex-wrap items-baseline',
  content: 'w-full',
  label: 'mb-1 text-sm font-medium',
  legend: 'mb-2 block w-full text-lg font-semibold',
  marker: 'ms-1 text-sm text-gray-600 dark:text-gray-400',
  hint: {
    base: `${SMALL} order-1 text-gray-600 dark:text-gray-400`,
    success: '!text-green-700 dark:!text-green-400',
  },
  box: 'relative flex w-full items-center gap-2',
  input: {
    base: `${SURFACE} ${FOCUS} block w-full min-w-0 px-3 py-2`,
    invalid: '!border-red-600 dark:!border-red-400',
    disabled: DIMMED,
  },
  range: 'w-full accent-indigo-600',
  affix: 'shrink-0 text-sm text-gray-600 dark:text-gray-400',
  message: {
    invalid: `${SMALL} text-red-700 dark:text-red-400`,
    success: `${SMALL} text-green-700 dark:text-green-400`,
    warning: `${SMALL} text-amber-700 dark:text-amber-400`,
    pending: `${SMALL} text-gray-600 dark:text-gray-400`,
    disabled: `${SMALL} text-gray-600 dark:text-gray-400`,
  },
  options: 'grid w-full gap-2',
  option: '!flex flex-wrap items-center gap-x-2',
  optionInput: { base: `${FOCUS} h-4 w-4 accent-indigo-600`, disabled: DIMMED },
  optionLabel: 'py-0.5 text-sm',
  button: { base: `${BUTTON} shrink-0 border border-gray-500`, disabled: DIMMED },
  primaryButton: `${BUTTON} bg-indigo-600 text-white hover:bg-indigo-700 focus-visible:outline-offset-2`,
  smallButton: {
    base: `${FOCUS} cursor-pointer rounded px-2 py-1 text-sm font-semibold text-indigo-700 dark:text-indigo-300`,
    disabled: DIMMED,
  },
  actions: 'my-1 flex flex-wrap items-center gap-2',
  list: 'my-2 flex flex-wrap gap-2',
  listItem: {
    base: 'flex flex-wrap items-center gap-1 rounded-md border border-gray-300 px-2 text-sm dark:border-gray-600',
    invalid: '!border-red-600',
    active: '!border-indigo-600 font-semibold',
  },
  popup: `${SURFACE} p-1 shadow-lg`,
  popupOption: {
    base: 'cursor-default rounded px-3 py-2',
    active: 'bg-indigo-600 text-white',
    selected: 'font-semibold',
  },
  day: {
    base: `${FOCUS} h-9 w-9 text-center text-sm`,
    selected: 'bg-indigo-600 text-white',
    disabled: 'text-gray-400 line-through',
  },
  row: 'mb-4 rounded-md border border-gray-300 p-4 dark:border-gray-600',
  notice: 'mb-4 rounded-md bg-amber-50 p-4 text-amber-900 dark:bg-amber-950 dark:text-amber-100',
  summary: 'mb-4 rounded-md bg-red-50 p-4 text-red-800 dark:bg-red-950 dark:text-red-200',
  summaryTitle: 'font-semibold',
  summaryList: 'mt-2 text-sm leading-6',
  summaryLink: 'underline',
};
