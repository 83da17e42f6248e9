import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness, FwRepeaterHarness, FwTextareaFieldHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { PlaygroundPage } from './playground-page';
import { SAMPLES } from './samples';

async function open(text: string) {
  const fixture = TestBed.createComponent(PlaygroundPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const source = await loader.getHarness(FwTextareaFieldHarness);
  await source.setValue(text);
  const form = await loader.getHarness(FwFormHarness);
  async function send(): Promise<unknown> {
    await form.submit();
    const outcome = fixture.nativeElement.querySelector('.outcome').textContent;
    return outcome ? JSON.parse(outcome.replace('Sent ', '')) : form.getErrors();
  }
  return { loader, source, form, send };
}

const [{ text: DESCRIPTION }, { text: SCHEMA }, { text: OPEN_API }] = SAMPLES;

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

it('sends no guests while they are switched off, and asks for one while they are on', async () => {
  const { form, send } = await open(DESCRIPTION);
  const alone = { name: 'Ada', coming: false, guests: [] };
  await form.fill({ Name: 'Ada' });
  expect(await send(), 'never switched on').toEqual(alone);
  await form.fill({ 'I am bringing guests': true });
  expect(await send()).toEqual({ Guests: 'Guests must have at least 1 item' });
  await form.fill({ Guests: [{ Age: 30 }], 'I am bringing guests': false });
  expect(await send(), 'switched off again').toEqual(alone);
});

it.each([
  ['the key of a field', '"name"', '"nam"'],
  ['the key of a list', '"guests"', '"guest"'],
  ['a key in a row', '"adult"', '"adul"'],
  ['a type', '"type": "text"', '"type": "number"'],
])('keeps the answers when %s is edited and put back', async (_, before, after) => {
  const { source, form, send } = await open(DESCRIPTION);
  const guest = { Age: 9, 'Responsible adult': 'Alan' };
  await form.fill({ Name: 'Ada', 'I am bringing guests': true, Guests: [guest] });
  await source.setValue(DESCRIPTION.replace(before, after));
  expect(await source.getError()).toBeNull();
  await source.setValue(DESCRIPTION);
  expect(await send()).toEqual({ name: 'Ada', coming: true, guests: [{ age: 9, adult: 'Alan' }] });
});

it('keeps an answer with its row, when another row is removed while the key is away', async () => {
  const { loader, source, form, send } = await open(DESCRIPTION);
  const Guests = [
    { Age: 9, 'Responsible adult': 'Alan' },
    { Age: 7, 'Responsible adult': 'Grace' },
  ];
  await form.fill({ Name: 'Ada', 'I am bringing guests': true, Guests });
  await source.setValue(DESCRIPTION.replace('"adult"', '"adul"'));
  const [first] = await (await loader.getHarness(FwRepeaterHarness)).getRows();
  await first!.remove();
  await source.setValue(DESCRIPTION);
  expect(await send()).toMatchObject({ guests: [{ age: 7, adult: 'Grace' }] });
});

it("keeps a schema's answers too, but not one that was taken back", async () => {
  const { source, form, send } = await open(SCHEMA);
  await form.fill({
    Name: 'Ada',
    Email: 'ada@example.com',
    Arrival: '2031-03-01',
    Method: 'By invoice',
    Company: 'Acme',
  });
  await source.setValue(SCHEMA.replaceAll('"name"', '"nam"'));
  await form.fill({ Email: '' });
  await source.setValue(SCHEMA);
  const sent = await send();
  expect(sent).toMatchObject({
    name: 'Ada',
    arrive: '2031-03-01',
    payment: { method: 'invoice', company: 'Acme' },
  });
  expect(sent).not.toHaveProperty('email', 'ada@example.com');
});

it('does not send an answer whose key is away', async () => {
  const { source, form, send } = await open(OPEN_API);
  await form.fill({ Title: 'Notes', Authors: [{ Name: 'Ada', Born: '1815-12-10' }] });
  await source.setValue(OPEN_API.replace('born:', 'bor:'));
  expect(await send()).toHaveProperty('authors', [{ name: 'Ada' }]);
  await source.setValue(OPEN_API);
  expect(await send()).toHaveProperty('authors', [{ name: 'Ada', born: '1815-12-10' }]);
});
