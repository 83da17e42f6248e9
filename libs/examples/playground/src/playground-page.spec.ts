import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness, FwTextareaFieldHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { PlaygroundPage } from './playground-page';

it('keeps the answers through a broken description and a changed one', async () => {
  const fixture = TestBed.createComponent(PlaygroundPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const form = await loader.getHarness(FwFormHarness);
  const json = await loader.getHarness(FwTextareaFieldHarness);
  const original = `${await json.getValue()}`;
  await form.fill({ Name: 'Ada', 'I am bringing guests': true, Guests: [{ Age: 9 }] });
  await json.setValue(original.replace('"number"', '"slider"'));
  expect(await json.getError()).toMatch(/^fields\[2].fields\[0].type: "slider" is unknown/);
  await json.setValue(original.replace('"Name"', '"Full name"'));
  await form.submit();
  expect(await (await form.getField('Full name')).getValue()).toBe('Ada');
  expect(await form.getErrors()).toEqual({ 'Responsible adult': 'Responsible adult is required' });
});
