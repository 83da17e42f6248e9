import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Article, Outline, SearchEntry } from '../src/app/content/model';
import { generateSite, type Site } from './site';

const entry = { types: '' };

/** A small repository with nothing wrong in it. */
const SOUND = {
  'package.json': JSON.stringify({
    name: 'kit',
    version: '1.2.0',
    exports: { '.': entry, './internal': entry, './locales/de': entry, './theme.css': './a.css' },
  }),
  'tsconfig.base.json': JSON.stringify({
    compilerOptions: {
      ...{ strict: true, types: [], lib: ['ES2022'], module: 'preserve' },
      paths: { kit: ['./kit.ts'], 'kit/locales/de': ['./de.ts'] },
    },
  }),
  'README.md': [
    '# Kit\n\nA kit.\n\n## Install\n\n```sh\nnpm install kit\n```\n',
    '| Page |\n| - |\n| [Zebra](docs/zebra.md#the-rule-again-1) |',
  ].join('\n'),
  'docs/apple.md': '# Apple\n\nSee `rule()`, `rule`, [the source](../de.ts) and <img src=x>.',
  'docs/zebra.md':
    '# Zebra\n\n## The `rule`, again\n\n## The rule again\n\n```ts\nstripes("<b>");\n```',
  'docs/fields/dial.md': '# Dial\n\nIt turns, unlike [an apple](../apple.md).\n\n## Clicks\n\nTen.',
  'de.ts': '/** German. */\nexport const de = 1;',
  'kit.ts': `
    import { Component, Directive, input, model, output } from '@angular/core';
    @Directive()
    abstract class Base<T> {
      /** Its first value. */
      readonly first = input.required<T>();
      /** @internal */
      hidden = 1;
    }
    const SELECTOR = 'fw-dial';
    /**
     * A dial.
     *
     * @example
     * <fw-dial [first]="1" />
     */
    @Component({ selector: SELECTOR, template: '<ng-content select="[knob]" />' })
    export class Dial extends Base<number> {
      /** Which way it turns. */
      readonly way = input<'left' | 'right'>('left', { alias: 'turn' });
      /** Whether it is lit. */
      readonly lit = model(false);
      /** It was turned. */
      readonly turned = output<number>();
    }
    /** A rule. */
    export interface Rule {}
    /** Makes a rule. */
    export function rule({ strict = true }: { strict?: boolean } = {}): Rule { return { strict }; }`,
  'apps/showcase/src/app/pages.ts': `export const EXAMPLES = [], FIELDS = [
    { path: 'fields/dial', guide: 'fields/dial', title: 'Dial', lead: 'Turn it.', sources: [] },
  ];`,
  'apps/showcase/src/app/validators/trials/all.ts': 'const ALL = { rule: { form: () => rule() } };',
};

async function siteOf(files: Record<string, string>): Promise<Site> {
  const root = mkdtempSync(join(tmpdir(), 'site-'));
  try {
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    return await generateSite(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

describe('a sound repository', () => {
  let site: Site;
  const content = <T = Article>(name: string): T =>
    JSON.parse(`${site.files[`content/${name}.json`]}`);
  beforeAll(async () => void (site = await siteOf(SOUND)), 60_000);

  it('has no faults', () => expect(site.faults).toEqual([]));

  it('finds every page, entry point and language, but not the internal entry point', () => {
    const { manual, reference, languages } = content<Outline>('outline');
    expect(manual.map(({ path }) => path)).toEqual(['docs', 'docs/zebra', 'docs/apple']);
    expect(reference.flatMap(({ exports }) => exports.map(({ path }) => path))).toEqual([
      'reference/core/dial',
      'reference/core/rule',
      'reference/core/rule-interface',
      'reference/locales/de',
    ]);
    expect(languages.map(({ label }) => label)).toEqual(['English', 'Deutsch']);
  });

  it('gives headings the ids that GitHub does, and points links at pages', () => {
    const ids = content('docs/zebra').headings.map(({ id }) => id);
    expect(ids).toEqual(['the-rule-again', 'the-rule-again-1']);
    expect(content('docs').body).toContain('href="docs/zebra/#the-rule-again-1"');
  });

  it('links a call to the reference, serves a linked file, and keeps markup as text', () => {
    expect(content('docs/apple').intro).toBe(
      '<p>See <code><a href="reference/core/rule/">rule</a>()</code>, <code>rule</code>, ' +
        '<a href="de.ts.txt">the source</a> and &#60;img src=x&#62;.</p>\n',
    );
    expect(`${site.files['de.ts.txt']}`).toBe(SOUND['de.ts']);
    expect(content('docs/zebra').body).toContain('&#60;b&#62;');
  });

  it('describes a component by its declaration', () => {
    const page = `${site.files['reference/core/dial.md']}`;
    expect(page.split('\n')).toEqual(
      expect.arrayContaining([
        '- **Selector:** `fw-dial`',
        '- **Content slots:** `[knob]`',
        '<fw-dial [first]="1" />',
        '| `first` _required_ | `number` |  | Its first value. |',
        "| `turn` | `'left' \\| 'right'` | `'left'` | Which way it turns. |",
        '| `lit` | `boolean` | `false` | Whether it is lit. |',
        '| `litChange` | `boolean` | The new value of `lit`, for `[(lit)]`. |',
        '| `turned` | `number` | It was turned. |',
      ]),
    );
    expect(page).not.toContain('hidden');
  });

  it('gives a function’s options with their defaults, and its trial', () => {
    expect(site.files['reference/core/rule.md']).toContain(
      '| `options.strict` | `boolean` | `true` |',
    );
    expect(content('reference/core/rule').trial?.code).toBe('rule();');
  });

  it('offers inputs and the words in code to the search', () => {
    expect(content<SearchEntry[]>('search')).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ title: 'turn', url: 'reference/core/dial/#inputs-turn' }),
        expect.objectContaining({ code: 'stripes', url: 'docs/zebra/#the-rule-again-1' }),
      ]),
    );
  });

  it('gives a field’s page the address of its demo, and offers it to the search once', () => {
    expect(content('fields/dial').intro).toContain('href="docs/apple/"');
    const urls = content<SearchEntry[]>('search').map(({ url }) => url);
    expect(urls.filter((url) => url.startsWith('fields/dial'))).toEqual([
      'fields/dial/',
      'fields/dial/#clicks',
    ]);
    expect(site.files['llms.txt']).toContain('[Dial](docs/fields/dial.md)');
  });

  it('lists the manual in llms.txt, and serves what it lists', () => {
    const listed = [...`${site.files['llms.txt']}`.matchAll(/\]\((.+?)\)/g)].map(
      ([, file]) => file,
    );
    expect(listed).toEqual(
      expect.arrayContaining(['README.md', 'docs/apple.md', 'reference/core.md']),
    );
    expect(Object.keys(site.files)).toEqual(expect.arrayContaining(listed));
    expect(site.files['llms-full.txt']).toContain(SOUND['docs/zebra.md']);
  });
});

it('reports a field’s page with no demo, and a field’s demo with no page', async () => {
  const pages = 'apps/showcase/src/app/pages.ts';
  const { faults } = await siteOf({ ...SOUND, [pages]: SOUND[pages].replaceAll('dial', 'knob') });
  expect(faults).toEqual([
    'docs/fields/dial.md: no demo in pages.ts has this name.',
    'docs/fields/knob.md: the demo needs this page.',
  ]);
});

it('reports broken links and anchors, missing comments and a validator with no trial', async () => {
  const { faults } = await siteOf({
    ...SOUND,
    'docs/apple.md':
      '# Apple\n\n[a](pear.md) [b](zebra.md#spots) [c](#core) ![d](https://example.com/d.png)',
    'de.ts': '// German.\nexport const de = 1;',
    'kit.ts': SOUND['kit.ts'].replace('/** Which way it turns. */', ''),
    'apps/showcase/src/app/validators/trials/all.ts': '',
  });
  expect(faults).toEqual([
    'docs/apple.md: the link to pear.md leads nowhere.',
    'docs/apple.md: the image https://example.com/d.png would be loaded from elsewhere.',
    'docs/apple.md: the link to zebra.md#spots names no heading of docs/zebra.md.',
    'docs/apple.md: the link to #core names no heading of docs/apple.md.',
    'de.ts: de has no doc comment.',
    'kit.ts: Dial.turn has no doc comment.',
    'apps/showcase/src/app/validators/trials: the validator rule has no trial.',
  ]);
});

it('links the tarball’s name, and reports an old name and the keywords of a lost page', async () => {
  const { files, faults } = await siteOf({
    ...SOUND,
    'docs/apple.md': '# Apple\n\nGet `kit-1.2.0.tgz`, or `kit-1.1.0.tgz`.',
    'apps/showcase/search-keywords.json': '{ "docs/apple": "fruit", "docs/pear": "fruit" }',
  });
  expect(JSON.parse(`${files['content/docs/apple.json']}`).intro).toContain(
    '<a href="kit-1.2.0.tgz" download>',
  );
  expect(faults).toEqual([
    'apps/showcase/search-keywords.json: there is no page at docs/pear.',
    'docs/apple.md: the tarball is kit-1.2.0.tgz, not kit-1.1.0.tgz.',
  ]);
});
