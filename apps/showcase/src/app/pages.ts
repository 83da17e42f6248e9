import type { Type } from '@angular/core';
import type { AbstractControl } from '@angular/forms';

/** A demo or an example. Its form, if it has a reactive one, feeds the live panel. */
export type Demo = Type<object & { form?: AbstractControl }>;

export interface Page {
  readonly path: string;
  readonly title: string;
  readonly lead: string;
  /** Its files, under `source/`. */
  readonly sources: readonly string[];
  /** The path of the manual's page that shows under the demo. */
  readonly guide?: string;
  readonly load: () => Promise<Demo>;
}

/** A field's demo. By default, its text is `docs/fields/<name>.md`. */
function field(
  name: string,
  title: string,
  lead: string,
  load: Page['load'],
  guide = `fields/${name}`,
): Page {
  return { path: `fields/${name}`, title, lead, load, guide, sources: [`demos/${name}-demo.ts`] };
}

function example(
  name: string,
  title: string,
  lead: string,
  files: string,
  load: Page['load'],
): Page {
  const sources = files.split(' ').map((file) => `${name}/src/${file}`);
  return { path: `examples/${name}`, title, lead, load, sources };
}

export const FIELDS: readonly Page[] = [
  field(
    'text',
    'Text',
    'One line, with affixes, advice and a success text.',
    async () => (await import('./demos/text-demo')).TextDemo,
  ),
  field(
    'textarea',
    'Textarea',
    'It grows, and takes its counter from the validator.',
    async () => (await import('./demos/textarea-demo')).TextareaDemo,
  ),
  field(
    'password',
    'Password',
    'The checklist comes from the validator, and the meter from any estimator.',
    async () => (await import('./demos/password-demo')).PasswordDemo,
  ),
  field(
    'number',
    'Number',
    'It reads numbers as the locale writes them, and never guesses. Try another language.',
    async () => (await import('./demos/number-demo')).NumberDemo,
  ),
  field(
    'date',
    'Date',
    'Typed in the locale’s order, as ISO or in words, or picked.',
    async () => (await import('./demos/date-demo')).DateDemo,
  ),
  field(
    'time',
    'Time',
    'The browser’s own input, within the validators’ limits.',
    async () => (await import('./demos/time-demo')).TimeDemo,
  ),
  field(
    'select',
    'Select',
    'A native select over values of any type.',
    async () => (await import('./demos/select-demo')).SelectDemo,
  ),
  field(
    'radio',
    'Radio',
    'One of a few, in a fieldset.',
    async () => (await import('./demos/radio-demo')).RadioDemo,
  ),
  field(
    'checkbox',
    'Checkbox',
    'Consent, “some of them”, or a switch.',
    async () => (await import('./demos/checkbox-demo')).CheckboxDemo,
  ),
  field(
    'checkbox-group',
    'Checkbox group',
    'Several of a few, as an array.',
    async () => (await import('./demos/checkbox-group-demo')).CheckboxGroupDemo,
  ),
  field(
    'file',
    'File',
    'Choose or drop. It says which file broke which rule.',
    async () => (await import('./demos/file-demo')).FileDemo,
  ),
  field(
    'combobox',
    'Combobox',
    'A long list or a search, for one value or several.',
    async () => (await import('./demos/combobox-demo')).ComboboxDemo,
  ),
  field(
    'wrappers',
    'Your own inputs',
    'The same label, messages and ARIA around any input.',
    async () => (await import('./demos/wrappers-demo')).WrappersDemo,
  ),
  field(
    'tags',
    'Tags',
    'Short texts, typed or pasted, each with its own checks.',
    async () => (await import('./demos/tags-demo')).TagsDemo,
  ),
  field(
    'date-time',
    'Date and time',
    'An instant, on the clocks of any time zone, also on the days when they change.',
    async () => (await import('./demos/date-time-demo')).DateTimeDemo,
  ),
  field(
    'slider',
    'Slider',
    'The browser’s own slider, with limits and a step from the validators.',
    async () => (await import('./demos/slider-demo')).SliderDemo,
  ),
  field(
    'code',
    'One-time code',
    'One input that looks like boxes, so autofill, paste and screen readers work.',
    async () => (await import('./demos/code-demo')).CodeDemo,
  ),
  field(
    'mask',
    'Mask',
    'Literals appear as you type, and stay out of the value.',
    async () => (await import('./demos/mask-demo')).MaskDemo,
  ),
  field(
    'content',
    'Content and columns',
    'Icons, buttons, links and your own options, side by side.',
    async () => (await import('./demos/content-demo')).ContentDemo,
  ),
  field(
    'server-options',
    'Options from a server',
    'A list that loads, one that depends on it, and a search that pages and adds.',
    async () => (await import('./demos/server-options-demo')).ServerOptionsDemo,
    'docs/server-options',
  ),
  field(
    'upload',
    'Upload',
    'Each file is sent as it is chosen, and the form holds what the server gave back.',
    async () => (await import('./demos/upload-demo')).UploadDemo,
  ),
  field(
    'calendar',
    'Calendar, range and month',
    'The same calendar everywhere, with days that cannot be had. Typing still works.',
    async () => (await import('./demos/calendar-demo')).CalendarDemo,
  ),
  field(
    'phone',
    'Phone',
    'It groups the digits as you type, and follows a pasted country code.',
    async () => (await import('./demos/phone-demo')).PhoneDemo,
  ),
];

export const EXAMPLES: readonly Page[] = [
  example(
    'signup',
    'Sign-up',
    'A remote check, a password match and a server’s refusal.',
    'signup-form.ts signup-page.html signup-page.ts',
    async () => (await import('@examples/signup')).SignupPage,
  ),
  example(
    'contact',
    'Contact preferences',
    'At least one phone, fields required by a choice, and a range of days.',
    'contact-form.ts contact-page.html contact-page.ts',
    async () => (await import('@examples/contact')).ContactPage,
  ),
  example(
    'checkout',
    'Checkout',
    'Nested addresses, a card, an amount and a date.',
    'checkout-form.ts checkout-page.html address-fields.ts checkout-page.ts',
    async () => (await import('@examples/checkout')).CheckoutPage,
  ),
  example(
    'record',
    'Edit a record',
    'A loosely typed record from a server. Only what you change is sent. Play a colleague to meet a conflict, or view it as text.',
    'product-form.ts record-page.html record-page.ts',
    async () => (await import('@examples/record')).RecordPage,
  ),
  example(
    'invoice',
    'Invoice',
    'A table with a live total. Paste into it from a spreadsheet, or load 5,000 lines.',
    'invoice-form.ts invoice-page.html invoice-page.ts',
    async () => (await import('@examples/invoice')).InvoicePage,
  ),
  example(
    'application',
    'Application',
    'A wizard over one form that loses nothing: a draft, autosave, a guard, and its step in the URL.',
    'application-page.html application-form.ts application-page.ts application-server.ts',
    async () => (await import('@examples/application')).ApplicationPage,
  ),
  example(
    'playground',
    'JSON playground',
    'Paste a JSON Schema, an OpenAPI document or a description. The form follows, and keeps your answers.',
    'playground-page.ts playground-page.html build.ts registry.ts',
    async () => (await import('@examples/playground')).PlaygroundPage,
  ),
  example(
    'newsletter',
    'Template-driven',
    'The same fields, rules and summary under ngModel.',
    'newsletter-page.html newsletter-page.ts',
    async () => (await import('@examples/newsletter')).NewsletterPage,
  ),
  example(
    'material',
    'Angular Material',
    'The catalog’s words inside mat-form-field, with no ErrorStateMatcher.',
    'material-page.html material-page.ts',
    async () => (await import('@examples/material')).MaterialPage,
  ),
  example(
    'signal-forms',
    'Signal Forms',
    'The same fields, validators, rows and summary under [formField]. Mondays are refused.',
    'booking-page.ts booking-page.html',
    async () => (await import('@examples/signal-forms')).BookingPage,
  ),
];
