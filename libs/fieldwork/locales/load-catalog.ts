import { en, type Catalog } from 'ngx-fieldwork';

// Each path is written out, so that a bundler can see it and make a chunk of it.
const LOADERS: Readonly<Record<string, () => Promise<Catalog>>> = {
  ar: async () => (await import('ngx-fieldwork/locales/ar')).ar,
  cs: async () => (await import('ngx-fieldwork/locales/cs')).cs,
  da: async () => (await import('ngx-fieldwork/locales/da')).da,
  de: async () => (await import('ngx-fieldwork/locales/de')).de,
  es: async () => (await import('ngx-fieldwork/locales/es')).es,
  fi: async () => (await import('ngx-fieldwork/locales/fi')).fi,
  fr: async () => (await import('ngx-fieldwork/locales/fr')).fr,
  he: async () => (await import('ngx-fieldwork/locales/he')).he,
  hi: async () => (await import('ngx-fieldwork/locales/hi')).hi,
  id: async () => (await import('ngx-fieldwork/locales/id')).id,
  it: async () => (await import('ngx-fieldwork/locales/it')).it,
  ja: async () => (await import('ngx-fieldwork/locales/ja')).ja,
  ko: async () => (await import('ngx-fieldwork/locales/ko')).ko,
  nl: async () => (await import('ngx-fieldwork/locales/nl')).nl,
  pl: async () => (await import('ngx-fieldwork/locales/pl')).pl,
  pt: async () => (await import('ngx-fieldwork/locales/pt')).pt,
  ru: async () => (await import('ngx-fieldwork/locales/ru')).ru,
  sv: async () => (await import('ngx-fieldwork/locales/sv')).sv,
  tr: async () => (await import('ngx-fieldwork/locales/tr')).tr,
  uk: async () => (await import('ngx-fieldwork/locales/uk')).uk,
  vi: async () => (await import('ngx-fieldwork/locales/vi')).vi,
  zh: async () => (await import('ngx-fieldwork/locales/zh')).zh,
  'zh-Hant': async () => (await import('ngx-fieldwork/locales/zh-Hant')).zhHant,
};

/** Withdrawn codes that Java and Android still give. */
const RENAMED = new Map([
  ['iw', 'he'],
  ['in', 'id'],
]);

/** The catalog that a tag asks for. `Intl.Locale` would throw on `pt_BR` or `de_DE.UTF-8`. */
function catalogName(tag: string): string {
  const [language = '', ...rest] = tag
    .trim()
    .toLowerCase()
    .split(/[^a-z\d]+/);
  if (language !== 'zh') return RENAMED.get(language) ?? language;

  // A subtag of one character opens an extension, where `tw` is no region.
  const extension = rest.findIndex((subtag) => subtag.length === 1);
  const subtags = extension < 0 ? rest : rest.slice(0, extension);
  const isTraditional =
    !subtags.includes('hans') && subtags.some((subtag) => /^(hant|cht|tw|hk|mo)$/.test(subtag));
  return isTraditional ? 'zh-Hant' : 'zh';
}

/**
 * Loads the catalog that best fits a locale tag, and no other. `pt-PT` gives `pt`, `zh-TW` gives
 * `zh-Hant`, and a tag with no catalog gives English. Case does not matter, and `_` may stand for
 * `-`. The promise rejects if the catalog's chunk cannot be fetched.
 *
 * @example
 * const messages = await loadCatalog(navigator.language);
 * const providers = [provideFieldwork({ locale: navigator.language, messages })];
 */
export async function loadCatalog(tag: string): Promise<Catalog> {
  const name = catalogName(tag);
  const load = Object.hasOwn(LOADERS, name) ? LOADERS[name] : undefined;
  return load ? load() : en;
}
