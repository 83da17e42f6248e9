import type { FieldworkClasses } from 'ngx-fieldwork';

/**
 * Gives the kit's parts the classes of Bootstrap 5. Use it in place of the theme.
 *
 * @example
 * providers: [provideFieldwork({ classes: bootstrapClasses })]
 */
export const bootstrapClasses: FieldworkClasses = {
  field: 'mb-3',
  // As a flex box, the frame can show the hint under the input, where Bootstrap has it.
  frame: 'd-flex flex-wrap align-items-baseline',
  content: 'w-100',
  label: 'form-label w-auto fs-6 lh-base float-none',
  legend: 'd-block w-100 fs-5 mb-2',
  marker: 'ms-1 text-body-secondary',
  hint: { base: 'form-text w-100 order-1', success: 'text-success' },
  box: 'input-group',
  input: { base: 'form-control', invalid: 'is-invalid' },
  select: { base: 'form-select', invalid: 'is-invalid' },
  range: 'form-range',
  affix: 'input-group-text',
  message: {
    invalid: 'invalid-feedback d-block',
    success: 'valid-feedback d-block',
    warning: 'form-text w-100 text-warning-emphasis',
    pending: 'form-text w-100',
    disabled: 'form-text w-100',
  },
  options: 'w-100',
  option: 'form-check',
  switch: 'form-check form-switch',
  optionInput: { base: 'form-check-input', invalid: 'is-invalid' },
  optionLabel: 'form-check-label',
  button: { base: 'btn btn-outline-secondary', disabled: 'opacity-50' },
  primaryButton: 'btn btn-primary',
  boxButton: 'btn btn-outline-secondary rounded-end',
  smallButton: { base: 'btn btn-sm btn-link py-0 text-decoration-none', disabled: 'opacity-50' },
  actions: 'd-flex flex-wrap align-items-center gap-2 my-1',
  list: 'list-unstyled d-flex flex-wrap gap-2 my-2',
  listItem: {
    base: 'd-flex flex-wrap align-items-center gap-1 px-2 py-1 border rounded',
    invalid: 'border-danger',
    active: 'border-primary fw-semibold',
  },
  popup: 'bg-body text-body border rounded shadow p-2',
  popupOption: { base: 'px-2 py-1 rounded', active: 'text-bg-primary', selected: 'fw-semibold' },
  day: { base: 'p-2 text-center', selected: 'text-bg-primary', disabled: 'text-body-tertiary' },
  row: 'card card-body mb-3',
  notice: 'alert alert-warning',
  summary: 'alert alert-danger',
  summaryTitle: 'alert-heading h5',
  summaryList: 'list-unstyled mb-0',
  summaryLink: 'alert-link',
};
