import { FormArray, FormGroup, type AbstractControl } from '@angular/forms';
import { FwDynamicFields } from 'ngx-fieldwork/dynamic';
import { schemaForm, type SchemaFormOptions } from 'ngx-fieldwork/json-schema';
import { button, render } from './render';

export const text = { type: 'string' };
export const object = (properties: object, required: string[] = [], more: object = {}) => ({
  type: 'object',
  properties,
  required,
  ...more,
});

export const PAYMENT = {
  oneOf: [
    object({ kind: { const: 'card' }, number: { ...text, minLength: 4 } }, ['kind', 'number'], {
      title: 'Card',
    }),
    object(
      {
        kind: { const: 'invoice' },
        number: { type: 'integer' },
        days: { type: 'integer', default: 30 },
      },
      ['kind'],
      { title: 'Invoice' },
    ),
  ],
};

export function controlsIn(control: AbstractControl): AbstractControl[] {
  const inner =
    control instanceof FormGroup || control instanceof FormArray
      ? Object.values(control.controls)
      : [];
  return [control, ...inner.flatMap(controlsIn)];
}

/** Draws the form of a schema. `send` presses its button, and gives what was sent, if anything was. */
export async function drawSchema(schema: object, options?: SchemaFormOptions, data?: unknown) {
  const form = schemaForm(schema, options);
  if (data !== undefined) form.reset(data);
  const sent: unknown[] = [];
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save">
      <fw-error-summary /><fw-dynamic-fields [group]="form" /><button>Send</button>
    </form>`,
    { form, save: (value: unknown) => void sent.push(value) },
    { imports: [FwDynamicFields] },
  );
  const send = async () => (await user.click(button('Send')), sent.pop());
  return { form, user, send };
}

/** The labels and legends that are on the page, without their markers. */
export const labels = () =>
  [...document.querySelectorAll('.fw-label')].map((one) =>
    one.textContent!.replace('*', '').trim(),
  );
