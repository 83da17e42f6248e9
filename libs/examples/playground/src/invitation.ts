import type { FormDescription } from 'ngx-fieldwork/dynamic';

export const invitation: FormDescription = {
  version: 1,
  fields: [
    { key: 'name', type: 'text', label: 'Name', validators: ['required'] },
    { key: 'coming', type: 'checkbox', label: 'I am bringing guests' },
    {
      key: 'guests',
      type: 'repeater',
      label: 'Guests',
      showWhen: { field: 'coming', equals: true },
      // A hidden field sends what it started with, and a list starts with one row unless told not to.
      rows: 0,
      props: { rowLabel: 'Guest', addLabel: 'Add a guest', reorder: false },
      validators: [
        { name: 'minItems', args: [1] },
        { name: 'maxItems', args: [3] },
      ],
      fields: [
        { key: 'age', type: 'number', label: 'Age', validators: ['required'] },
        {
          key: 'adult',
          type: 'text',
          label: 'Responsible adult',
          requiredWhen: { field: 'age', below: 18 },
        },
      ],
    },
  ],
};
