/**
 * The classes of one part: a text, or a text for each state. `base` always applies.
 *
 * @example
 * const input: PartClasses = { base: 'form-control', invalid: 'is-invalid' };
 */
export type PartClasses = string | Readonly<Partial<Record<'base' | keyof typeof STATES, string>>>;

/**
 * The classes that the kit adds to its elements, by part. A part that is left out is inherited.
 *
 * @example
 * const classes: FieldworkClasses = { label: 'form-label', message: { invalid: 'text-danger' } };
 */
export type FieldworkClasses = Readonly<Partial<Record<Part, PartClasses>>>;

export type Part = keyof typeof PARTS;

/** How an element shows that it is in a state. */
export const STATES = {
  invalid: '[data-invalid],[aria-invalid=true],[data-kind=error]',
  warning: '[data-kind=warning]',
  pending: '[data-pending],[data-kind=pending]',
  success: '[data-kind=success],[data-met]',
  disabled: '[data-disabled],[disabled],[aria-disabled=true],[data-kind=reason]',
  active: '[data-active],[aria-current]',
  selected: '[aria-selected=true]',
} as const;

/** The attributes that those selectors read. */
export const STATE_ATTRIBUTES: string[] = (
  'data-invalid aria-invalid data-kind data-pending data-met data-disabled disabled aria-disabled ' +
  'data-active aria-current aria-selected'
).split(' ');

/**
 * The elements of each part. An element is the first part that it matches. The selectors are plain
 * ones, which the server's DOM knows too.
 */
export const PARTS = {
  field: '.fw-field',
  switch: '[data-appearance=switch] .fw-option',
  option: '.fw-option',
  optionInput: '.fw-option>input,fw-field .fw-frame>[type=checkbox]',
  optionLabel: '.fw-option>label',
  options: '.fw-options',
  frame: 'fw-frame,.fw-frame',
  legend: '.fw-fieldset>*>legend,.fw-step-heading',
  label: '.fw-label,.fw-row-name',
  marker: '.fw-marker',
  hint: '.fw-hint,.fw-counter,.fw-options-status,.fw-dropzone>span,.fw-popup-status,.fw-checklist>li',
  box: '.fw-box',
  range: '.fw-frame [type=range]',
  select: '.fw-frame select',
  textarea: '.fw-frame textarea',
  input: 'input.fw-input,fw-field .fw-frame>input,.fw-calendar input',
  affix: '.fw-affix',
  message: 'div.fw-message',
  boxButton: '.fw-box>button',
  primaryButton: '.fw-button[data-primary]',
  smallButton: '.fw-box-button,.fw-chips button,.fw-progress button,.fw-summary-more',
  button: '.fw-button',
  actions:
    '.fw-row-actions,.fw-wizard-actions,.fw-draft-actions,.fw-calendar-head,.fw-calendar-actions,.fw-scale',
  list: '.fw-chips,.fw-files,.fw-progress',
  listItem: '.fw-chips>li,.fw-files>li,.fw-progress>li',
  popup: '.fw-popup,.fw-calendar',
  popupOption: '.fw-listbox>[role=option]',
  day: '.fw-calendar td,.fw-calendar th',
  row: '.fw-rows>.fw-row',
  notice: '.fw-conflict,.fw-draft-outcome',
  summary: '.fw-summary',
  summaryTitle: '.fw-summary-title',
  summaryList: '.fw-summary-list',
  summaryLink: '.fw-summary-list a',
  content: '.fw-frame>:not(.fw-hidden):not([hidden]):not(.fw-popup-pane)',
} as const;

/** The part whose classes a part takes if it is given none. */
export const FALLBACKS: Partial<Record<Part, Part>> = {
  switch: 'option',
  optionLabel: 'label',
  legend: 'label',
  select: 'input',
  textarea: 'input',
  boxButton: 'button',
  primaryButton: 'button',
  smallButton: 'button',
};

/** The parts that are in the states of their field too. */
export const OF_THE_FIELD =
  /^(frame|label|legend|box|input|select|textarea|range|option.*|switch)$/;
