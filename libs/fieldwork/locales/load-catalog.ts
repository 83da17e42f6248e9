import { en, type Catalog } from 'ngx-fieldwork';

// Each path is written out, so that a bundler can see it and make a chunk of it.
const LOADERS: Readonly<Record<string, () => Promise<Catalog>>> = {
  ar: async () => (await import('ngx-fieldwork/locales/ar')).ar,
  bg: async () => (await import('ngx-fieldwork/locales/bg')).bg,
  bn: async () => (await import('ngx-fieldwork/locales/bn')).bn,
  ca: async () => (await import('ngx-fieldwork/locales/ca')).ca,
  cs: async () => (await import('ngx-fieldwork/locales/cs')).cs,
  da: async () => (await import('ngx-fieldwork/locales/da')).da,
  de: async () => (await import('ngx-fieldwork/locales/de')).de,
  el: async () => (await import('ngx-fieldwork/locales/el')).el,
  es: async () => (await import('ngx-fieldwork/locales/es')).es,
  et: async () => (await import('ngx-fieldwork/locales/et')).et,
  fa: async () => (await import('ngx-fieldwork/locales/fa')).fa,
  fi: async () => (await import('ngx-fieldwork/locales/fi')).fi,
  fr: async () => (await import('ngx-fieldwork/locales/fr')).fr,
  he: async () => (await import('ngx-fieldwork/locales/he')).he,
  hi: async () => (await import('ngx-fieldwork/locales/hi')).hi,
  hr: async () => (await import('ngx-fieldwork/locales/hr')).hr,
  hu: async () => (await import('ngx-fieldwork/locales/hu')).hu,
  id: async () => (await import('ngx-fieldwork/locales/id')).id,
  it: async () => (await import('ngx-fieldwork/locales/it')).it,
  ja: async () => (await import('ngx-fieldwork/locales/ja')).ja,
  ko: async () => (await import('ngx-fieldwork/locales/ko')).ko,
  lt: async () => (await import('ngx-fieldwork/locales/lt')).lt,
  lv: async () => (await import('ngx-fieldwork/locales/lv')).lv,
  nb: async () => (await import('ngx-fieldwork/locales/nb')).nb,
  nl: async () => (await import('ngx-fieldwork/locales/nl')).nl,
  pl: async () => (await import('ngx-fieldwork/locales/pl')).pl,
  pt: async () => (await import('ngx-fieldwork/locales/pt')).pt,
  'pt-PT': async () => (await import('ngx-fieldwork/locales/pt-PT')).ptPT,
  ro: async () => (await import('ngx-fieldwork/locales/ro')).ro,
  ru: async () => (await import('ngx-fieldwork/locales/ru')).ru,
  sk: async () => (await import('ngx-fieldwork/locales/sk')).sk,
  sl: async () => (await import('ngx-fieldwork/locales/sl')).sl,
  sv: async () => (await import('ngx-fieldwork/locales/sv')).sv,
  th: async () => (await import('ngx-fieldwork/locales/th')).th,
  tr: async () => (await import('ngx-fieldwork/locales/tr')).tr,
  uk: async () => (await import('ngx-fieldwork/locales/uk')).uk,
  vi: async () => (await import('ngx-fieldwork/locales/vi')).vi,
  zh: async () => (await import('ngx-fieldwork/locales/zh')).zh,
  'zh-Hant': async () => (await import('ngx-fieldwork/locales/zh-Hant')).zhHant,
};

/** Language codes that are served by the catalog of another code. */
const ALIASES = new Map([
  // Java and Android still give these withdrawn codes.
  ['iw', 'he'],
  ['in', 'id'],
  // Plain Norwegian and Nynorsk get Bokmål, which readers of both know.
  ['no', 'nb'],
  ['nn', 'nb'],
]);

/** Portugal, and the regions whose Portuguese follows Portugal's in CLDR. */
const EUROPEAN_PORTUGUESE = /^(pt|ao|ch|cv|fr|gq|gw|lu|mo|mz|st|tl)$/;
const TRADITIONAL_CHINESE = /^(hant|cht|tw|hk|mo)$/;

/** The catalog that a tag asks for. `Intl.Locale` would throw on `pt_BR` or `de_DE.UTF-8`. */
function catalogName(tag: string): string {
  // An `Accept-Language` header lists several tags. Only the first counts.
  const [language = '', ...rest] = tag
    .replace(/[,;].*/, '')
    .trim()
    .toLowerCase()
    .split(/[^a-z\d]+/);
  // A subtag of one character opens an extension, where `tw` is no region.
  const extension = rest.findIndex((subtag) => subtag.length === 1);
  const subtags = extension < 0 ? rest : rest.slice(0, extension);
  const has = (pattern: RegExp): boolean => subtags.some((subtag) => pattern.test(subtag));

  if (language === 'pt' && has(EUROPEAN_PORTUGUESE)) return 'pt-PT';
  if (language === 'zh' && has(TRADITIONAL_CHINESE) && !subtags.includes('hans')) return 'zh-Hant';
  return ALIASES.get(language) ?? language;
}

/**
 * Loads the catalog that best fits a locale tag, and no other. `de-AT` gives `de`, `pt-AO` gives
 * `pt-PT`, `zh-TW` gives `zh-Hant`, and a tag with no catalog gives English. Case does not matter,
 * and `_` may stand for `-`. The promise rejects if the catalog's chunk cannot be fetched.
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
