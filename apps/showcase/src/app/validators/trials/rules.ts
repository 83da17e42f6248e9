import {
  after,
  atLeastOne,
  before,
  cardSecurityCodeFor,
  differs,
  enabledWhen,
  matches,
  pattern,
  required,
  requiredWhen,
  rule,
  when,
  withRules,
} from 'ngx-fieldwork/validators';
import { edit, fb, type Trials } from '../trial';

export const RULES: Trials = {
  matches: {
    form: () => withRules(fb.group({ email: '', again: '' }), (c) => [matches(c.again, c.email)]),
    fields: { email: edit.text('Email'), again: edit.text('Confirmation') },
    fails: { email: 'ada@example.com', again: 'ada@example.org' },
    passes: { email: 'ada@example.com', again: 'ada@example.com' },
  },
  differs: {
    form: () => withRules(fb.group({ from: '', to: '' }), (c) => [differs(c.to, c.from)]),
    fields: { from: edit.text('Origin'), to: edit.text('Destination') },
    fails: { from: 'Oslo', to: 'Oslo' },
    passes: { from: 'Oslo', to: 'Bergen' },
  },
  before: {
    form: () => withRules(fb.group({ opens: '', closes: '' }), (c) => [before(c.opens, c.closes)]),
    fields: { opens: edit.time('Opening'), closes: edit.time('Closing') },
    fails: { opens: '18:00', closes: '17:00' },
    passes: { opens: '09:00', closes: '17:00' },
  },
  after: {
    form: () =>
      withRules(fb.group({ arrival: '', departure: '' }), (c) => [after(c.departure, c.arrival)]),
    fields: { arrival: edit.date('Arrival'), departure: edit.date('Departure') },
    fails: { arrival: '2030-05-10', departure: '2030-05-08' },
    passes: { arrival: '2030-05-10', departure: '2030-05-12' },
  },
  atLeastOne: {
    form: () =>
      withRules(fb.group({ mobile: '', home: '' }), (c) => [atLeastOne([c.mobile, c.home])]),
    legend: 'Phone numbers',
    fields: { mobile: edit.text('Mobile'), home: edit.text('Home') },
    fails: { mobile: '', home: '' },
    passes: { mobile: '', home: '020 7946 0018' },
  },
  requiredWhen: {
    form: () =>
      withRules(fb.group({ invoice: false, vat: '' }), (c) => [
        requiredWhen(c.vat, (read) => read(c.invoice)),
      ]),
    fields: { invoice: edit.checkbox('Send an invoice'), vat: edit.text('VAT number') },
    fails: { invoice: true, vat: '' },
    passes: { invoice: false, vat: '' },
  },
  when: {
    form: () =>
      withRules(fb.group({ country: '', zip: '' }), (c) => [
        when(c.zip, (read) => read(c.country) === 'US', pattern('[0-9]{5}(-[0-9]{4})?')),
      ]),
    fields: { country: edit.text('Country code'), zip: edit.text('Postal code') },
    fails: { country: 'US', zip: 'N1 9GU' },
    passes: { country: 'GB', zip: 'N1 9GU' },
  },
  enabledWhen: {
    form: () =>
      withRules(fb.group({ gift: false, card: ['', required()] }), (c) => [
        enabledWhen(c.card, (read) => read(c.gift)),
      ]),
    fields: { gift: edit.checkbox('It is a gift'), card: edit.text('Greeting') },
    fails: { gift: true, card: '' },
    passes: { gift: false, card: '' },
  },
  rule: {
    form: () =>
      withRules(fb.group({ budget: 0, spent: 0 }), (c) => [
        rule(c.spent, (read) => {
          const [actual, max] = [read(c.spent), read(c.budget)];
          return max !== null && actual > max ? { max: { max, actual } } : null;
        }),
      ]),
    fields: { budget: edit.number('Budget'), spent: edit.number('Spent') },
    fails: { budget: 100, spent: 120 },
    passes: { budget: 100, spent: 80 },
  },
  cardSecurityCodeFor: {
    form: () =>
      withRules(fb.group({ card: '', code: '' }), (c) => [cardSecurityCodeFor(c.code, c.card)]),
    fields: { card: edit.text('Card number'), code: edit.text('Security code') },
    fails: { card: '3782 822463 10005', code: '123' },
    passes: { card: '3782 822463 10005', code: '1234' },
  },
};
