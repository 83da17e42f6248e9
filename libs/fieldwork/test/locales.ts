import { readdirSync } from 'node:fs';

/** Among them: other digits (ar-EG, bn, fa, mr, my, ne), and other calendars (fa, th, ar-SA). */
export const LOCALES = (
  'en-US en-GB en-IN en-ZA de de-CH de-AT fr fr-CA fr-CH es es-MX pt pt-PT it nl pl cs hu fi sv nb da ' +
  'ru uk bg el tr he ar ar-EG ar-SA ar-MA fa ur hi bn mr ne my th vi id ja ko zh zh-TW ky lt ca'
).split(' ');

/** English, then each language that has a folder. */
export const CATALOG_TAGS = [
  'en',
  ...readdirSync('libs/fieldwork/locales').filter((name) => !name.includes('.')),
];
