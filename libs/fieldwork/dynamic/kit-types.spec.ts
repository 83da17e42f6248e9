import * as d from 'ngx-fieldwork/dynamic';
import { maskedFieldType } from 'ngx-fieldwork/mask';
import { expect, it } from 'vitest';
import { input, render } from '../test/render';

const types = {
  when: d.dateTimeFieldType,
  slider: d.sliderFieldType,
  code: d.codeFieldType,
  masked: maskedFieldType,
};
const build = (...fields: { type: string; props?: object; default?: unknown }[]) =>
  d.dynamicFormFromJson(
    { version: 1, fields: fields.map((one) => ({ key: one.type, label: one.type, ...one })) },
    { types },
  );

it('draws a described date-time, slider, code and mask', async () => {
  const form = build(
    { type: 'when', props: { timeZone: 'Asia/Tokyo' }, default: '2030-07-09T00:30:00Z' },
    { type: 'slider', props: { max: 500, unit: 'meter' }, default: 300 },
    { type: 'code', props: { length: 4 }, default: '0042' },
    { type: 'masked', props: { fwMask: '##-##' }, default: '123' },
  );
  const { user } = await render(
    '<fw-dynamic-fields [group]="form" />',
    { form },
    { imports: [d.FwDynamicFields] },
  );
  await user.type(input('masked'), '4');
  expect(['Time', 'slider', 'code', 'masked'].map((label) => input(label).value)).toEqual([
    '09:30',
    '300',
    '0042',
    '12-34',
  ]);
  expect(form.value).toMatchObject({ masked: '1234' });
});

it.each([
  { type: 'when', props: { timeZone: 'Oslo' } },
  { type: 'when', default: '2030-07-09' },
  { type: 'slider', props: { step: 0 } },
  { type: 'code', props: { length: 0 } },
  { type: 'code', default: '123' },
  { type: 'masked', props: { fwMask: '000' } },
  { type: 'masked' },
])('refuses %j', (field) => {
  expect(() => build(field)).toThrow(/^fields\[0\]\.(props|default)/);
});
