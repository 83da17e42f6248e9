import type { Outline } from '../src/app/content/model';
import type { EntryPoint } from './reference/entry-points';

/** English and each language that has an entry point, under its own name. */
export function languagesOf(entryPoints: readonly EntryPoint[]): Outline['languages'] {
  const named = (value: string): Outline['languages'][number] => {
    const name = new Intl.DisplayNames(value, { type: 'language' }).of(value) ?? value;
    return { value, label: name.charAt(0).toLocaleUpperCase(value) + name.slice(1) };
  };
  const others = entryPoints
    .flatMap(({ specifier }) => /\/locales\/(.+)/.exec(specifier)?.[1] ?? [])
    .map((tag) => named(new Intl.Locale(tag).baseName))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  return [named('en'), ...others];
}
