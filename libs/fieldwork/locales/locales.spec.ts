import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  en,
  injectText,
  provideFieldwork,
  type Catalog,
  type Message,
  type MessageContext,
} from 'ngx-fieldwork';
import { loadCatalog } from 'ngx-fieldwork/locales';
import { ar } from 'ngx-fieldwork/locales/ar';
import { de } from 'ngx-fieldwork/locales/de';
import { fr } from 'ngx-fieldwork/locales/fr';
import { pl } from 'ngx-fieldwork/locales/pl';
import { FormControl } from '@angular/forms';
import { errorMessages } from 'ngx-fieldwork';
import { describe, expect, it } from 'vitest';
import { CATALOG_TAGS } from '../test/locales';

const LANGUAGES = await Promise.all(
  CATALOG_TAGS.map(async (tag) => [tag, await loadCatalog(tag)] as const),
);
const NOT_LATIN = 'ar bg bn el fa he hi ja ko ru th uk zh zh-Hant'.split(' ');
const COUNTS = [0, 1, 2, 5, 11, 22];
const RULES = [
  'minLength',
  'maxLength',
  'letters',
  'upper',
  'lower',
  'digits',
  'symbols',
  'maxRepeat',
  'allowed',
  'deny',
];

/** Payloads for a key that reach each branch of its message, with `n` wherever there is a count. */
function payloads(key: string, n: number): object[] {
  const names = ['₁', '₂'];
  const all = {
    ...Object.fromEntries(
      [
        'requiredLength',
        'min',
        'max',
        'step',
        'below',
        'above',
        'first',
        'count',
        'met',
        'total',
        'bytes',
        'number',
        'position',
        'limit',
      ].map((name) => [name, n]),
    ),
    ...Object.fromEntries(
      [
        'characters',
        'values',
        'words',
        'domains',
        'brands',
        'files',
        'messages',
        'names',
        'rows',
      ].map((name) => [name, names]),
    ),
    ...{
      lengths: [3, 4],
      protocols: ['https'],
      accept: ['.pdf'],
      suggestion: '₁',
      name: '₁',
      when: '₁',
      text: '₁',
      score: n % 5,
      time: '02:30',
      day: '2024-11-02',
    },
  };
  const each = (...variants: object[]) => variants.map((variant) => ({ ...all, ...variant }));
  if (key.endsWith('Date')) return each({ min: '2024-11-02', max: '2024-11-02' });
  if (key.endsWith('Time')) return each({ min: '09:30', max: '17:30' });
  if (key === 'password')
    return RULES.map((rule) => ({ [rule]: rule === 'allowed' ? names : n || 1 }));
  if (key === 'ui.passwordRule') return each(...RULES.map((rule) => ({ rule })));
  if (key === 'fwCode' || key === 'ui.codeLength') return each({}, { letters: true });
  if (key === 'ui.inRow') return each({ message: '₁' });
  if (key === 'before' || key === 'after')
    return each({}, { orSame: true }, { numeric: true }, { orSame: true, numeric: true });
  return each({}, { reason: 'checksum', version: 6 }, { reason: 'expired', values: [{}] });
}

function renderAll(tag: string, messages: Catalog) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideFieldwork({ locale: tag, messages })],
  });
  return TestBed.runInInjectionContext(() => {
    const text = injectText() as (key: string, payload: object, label: string) => string;
    // Errors go the way they do in a field, which also supplies the other field's label.
    const error = (key: string, payload: object) =>
      errorMessages(new FormControl('', () => ({ [key]: payload })), { label: '₀' })()[0]!;
    return Object.keys(en)
      .filter((key) => key !== 'ui.language')
      .flatMap((key) =>
        COUNTS.flatMap((n) =>
          payloads(key, n).map((payload) => ({
            key,
            n,
            text: key.startsWith('ui.') ? text(key, payload, '₀') : error(key, payload),
          })),
        ),
      );
  });
}

const renderings = new Map<string, ReturnType<typeof renderAll>>();

/** `renderAll`, once for each language. */
function textsOf(tag: string, catalog: Catalog) {
  if (!renderings.has(tag)) renderings.set(tag, renderAll(tag, catalog));
  return renderings.get(tag)!;
}

/** Words that stand in any language. `Intl` writes AM and PM in Bengali, Hindi and Korean too. */
const NEUTRAL =
  /\S*example\.com|[AP]M(?= \d)|(?<=\p{Nd}\s)[ap]m\b|\b(IBAN|JSON|UUID|IP(v6)?|PDF|Caps Lock|Enter|DD|MM|YYYY|bytes?|B)\b/giu;
const wordsOf = (text: string) =>
  text
    .replace(NEUTRAL, '')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];
const pairsOf = (text: string) =>
  wordsOf(text)
    .map((word, index, words) => `${word} ${words[index + 1]}`)
    .slice(0, -1);

describe.each(LANGUAGES)('%s', (tag, catalog) => {
  it('has every key, and renders each with no gap', () => {
    expect(Object.keys(catalog).sort()).toEqual(Object.keys(en).sort());
    expect(catalog['ui.language']).toBe(tag);
    const rendered = textsOf(tag, catalog);
    const fallback = rendered.find(({ key }) => key === 'ui.unknownError')!.text;
    const hasGap = ({ key, text }: (typeof rendered)[0]) =>
      !text.trim() ||
      /undefined|\bnull\b|NaN|\[object|#|\$\{| {2}|^ | $/.test(text) ||
      (text === fallback && key !== 'ui.unknownError');
    expect(rendered.filter(hasGap)).toEqual([]);
  });

  it('gives a form for each plural category that Intl has', () => {
    // The Romance languages' `many` is for whole millions, which in digits read as `other` does.
    const needed = new Intl.PluralRules(tag)
      .resolvedOptions()
      .pluralCategories.filter((name) => name !== 'many' || !/^(ca|es|fr|it|pt|pt-PT)$/.test(tag));
    const gaps = new Set<string>();
    const watched = Object.entries(catalog as Record<string, Message<unknown>>).map(
      ([key, message]) => [
        key,
        typeof message === 'string'
          ? message
          : (context: MessageContext<unknown>) =>
              message({
                ...context,
                plural: (count, forms) => {
                  needed
                    .filter((name) => !forms[name])
                    .forEach((name) => gaps.add(`${key}: ${name}`));
                  return context.plural(count, forms);
                },
              }),
      ],
    );
    renderAll(tag, Object.fromEntries(watched));
    expect([...gaps]).toEqual([]);
  });

  it('names the field wherever English does', () => {
    const english = textsOf('en', en);
    expect(
      textsOf(tag, catalog).filter(
        ({ text }, index) => english[index]!.text.includes('₀') && !text.includes('₀'),
      ),
    ).toEqual([]);
  });
});

it.each(LANGUAGES.slice(1))('%s has no English left in it', (tag, catalog) => {
  const english = textsOf('en', en);
  const pairs = new Set(english.flatMap(({ text }) => pairsOf(text)));
  const leftOver = textsOf(tag, catalog).filter(({ text }, index) => {
    const words = wordsOf(text).join(' ');
    if (tag === 'fr' && text === 'Actions') return false;
    if (/^(ca|es|it)$/.test(tag) && text === 'No') return false;
    if (NOT_LATIN.includes(tag)) return /[a-z]/.test(words);
    return (
      (words && words === wordsOf(english[index]!.text).join(' ')) ||
      pairsOf(text).some((pair) => pairs.has(pair))
    );
  });
  expect(leftOver).toEqual([]);
});

it.each([
  ['pl', pl, ['0 znaków', '1 znak', '2 znaki', '5 znaków', '11 znaków', '22 znaki']],
  [
    'fr',
    fr,
    [
      '0 caractère',
      '1 caractère',
      '2 caractères',
      '5 caractères',
      '11 caractères',
      '22 caractères',
    ],
  ],
  ['ar-u-nu-latn', ar, ['0 حرف', 'حرف واحد', 'حرفين', '5 أحرف', '11 حرفًا', '22 حرفًا']],
])('%s chooses its plural forms', (tag, catalog, expected) => {
  const texts = textsOf(tag, catalog).filter(({ key }) => key === 'minlength');
  expect(COUNTS.map((count) => `${texts.find(({ n }) => n === count)!.text} `)).toEqual(
    expected.map((form) => expect.stringContaining(` ${form} `)),
  );
});

it.each([
  ['ru', ['0 символов', '1 символ', '2 символа', '5 символов', '11 символов', '22 символа']],
  ['uk', ['0 символів', '1 символ', '2 символи', '5 символів', '11 символів', '22 символи']],
  ['cs', ['0 znaků', '1 znak', '2 znaky', '5 znaků', '11 znaků', '22 znaků']],
  ['fi', ['0 merkkiä', '1 merkki', '2 merkkiä', '5 merkkiä', '11 merkkiä', '22 merkkiä']],
  [
    'ro',
    ['0 caractere', '1 caracter', '2 caractere', '5 caractere', '11 caractere', '22 de caractere'],
  ],
  [
    'pt-PT',
    ['0 carateres', '1 caráter', '2 carateres', '5 carateres', '11 carateres', '22 carateres'],
  ],
  ['he', ['0 תווים', 'תו אחד', '2 תווים', '5 תווים', '11 תווים', '22 תווים']],
])('%s counts the characters that are left', async (tag, expected) => {
  const texts = textsOf(tag, await loadCatalog(tag)).filter(
    ({ key }) => key === 'ui.charactersLeft',
  );
  expect(COUNTS.map((count) => ` ${texts.find(({ n }) => n === count)!.text} `)).toEqual(
    expected.map((form) => expect.stringContaining(` ${form} `)),
  );
});

it('Hindi joins a server’s messages with a danda', async () => {
  const messages = await loadCatalog('hi');
  TestBed.configureTestingModule({ providers: [provideFieldwork({ messages })] });
  const control = new FormControl('', () => ({ server: { messages: ['एक।', 'दो', 'तीन'] } }));
  expect(TestBed.runInInjectionContext(() => errorMessages(control))()).toEqual(['एक। दो। तीन']);
});

it.each([
  ['bn', ['এক।', 'দুই', 'তিন'], 'এক। দুই। তিন'],
  ['el', ['Ένα;', 'Δύο', 'Τρία'], 'Ένα; Δύο. Τρία'],
  ['th', ['หนึ่ง', 'สอง'], 'หนึ่ง สอง'],
])('%s joins a server’s messages with its own punctuation', async (tag, messages, expected) => {
  const providers = [provideFieldwork({ messages: await loadCatalog(tag) })];
  TestBed.configureTestingModule({ providers });
  const control = new FormControl('', () => ({ server: { messages } }));
  expect(TestBed.runInInjectionContext(() => errorMessages(control))()).toEqual([expected]);
});

it('isolates a label in right-to-left text only', () => {
  const messages = signal(ar);
  TestBed.configureTestingModule({ providers: [provideFieldwork({ messages })] });
  const text = TestBed.runInInjectionContext(injectText);
  expect(text('required', true, 'C++')).toContain('\u2068C++\u2069');
  messages.set(de);
  expect(text('required', true, 'C++')).toBe('„C++“ ist ein Pflichtfeld');
});
