import { en } from 'ngx-fieldwork';
import { loadCatalog } from 'ngx-fieldwork/locales';
import { de } from 'ngx-fieldwork/locales/de';
import { expect, it } from 'vitest';

it.each(
  Object.entries({
    pt: ['pt', 'pt_BR', 'PT-br', ' pt ', 'pt_BR.UTF-8', 'pt-', 'pt-x-ao', 'pt-BR,pt;q=0.9'],
    'pt-PT': ['pt-PT', 'pt_pt.UTF-8', 'pt-AO', 'pt-MZ', 'pt-MO', 'pt-Latn-CV', 'pt-PT,pt;q=0.9'],
    nb: ['nb', 'nb-NO', 'no', 'no_NO', 'nn', 'nn-NO'],
    fa: ['fa-IR', 'fa-AF'],
    th: ['th-TH', 'th-TH-u-nu-thai'],
    de: ['DE', 'de-CH-1996', 'de-DE-u-co-phonebk', 'de_DE@euro', 'de-x-tw', 'de-DE,en;q=0.8'],
    it: ['IT', 'it-CH'],
    zh: ['zh', 'zh-CN', 'zh-SG', 'zh-Hans', 'zh-Hans-HK', 'zh_TW_#Hans', 'zh-CHS', 'zh-x-tw'],
    'zh-Hant': ['zh-TW', 'zh_HK', 'zh-MO', 'ZH-HANT', 'zh-Hant-CN', 'zh-CHT', 'zh-TW-u-ca-roc'],
    he: ['he-IL', 'iw', 'iw_IL'],
    id: ['id-ID', 'in', 'in_ID', 'IN'],
    en: [
      'en',
      'en-GB',
      'en-IN',
      'is-IS',
      'fil',
      'deu-x',
      'und',
      'x-de',
      '',
      ' ',
      '-',
      '*',
      '42',
      '中文',
    ],
  }),
)('gives %s for its tags', async (language, tags) => {
  for (const tag of tags) expect((await loadCatalog(tag))['ui.language'], tag).toBe(language);
});

it.each(['__proto__', 'constructor', 'toString', '../de'])('gives English for %s', async (tag) => {
  expect(await loadCatalog(tag)).toBe(en);
});

it('gives the very catalog that the language’s own entry point exports', async () => {
  expect(await loadCatalog('de-AT')).toBe(de);
});
