import * as ng from '@angular/compiler';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { appWith, component, run } from '../test/run';

const BLOCK = `<div *ngIf="c.touched && c.hasError('required')">R</div>`;
const CONVERTED = `<fw-errors [control]="c" [messages]="{ required: 'R' }" />`;
const URL = `templateUrl: './page.html'`;

async function pageAfter(source: string, template = BLOCK) {
  const { files } = await run('migrate', { ...appWith(template), 'src/page.ts': source });
  return files['src/page.ts'];
}

describe('imports', () => {
  it.each([
    ['imports: []', 'imports: [FwErrors]'],
    ['imports: [A, ...B,]', 'imports: [A, ...B, FwErrors,]'],
    ['imports: SHARED', 'imports: [...SHARED, FwErrors]'],
    ['imports', 'imports: [...imports, FwErrors]'],
  ])('adds to %s', async (before, after) => {
    expect(await pageAfter(component(`${URL}, ${before}`))).toBe(
      component(`${URL}, ${after}`, '', `import { FwErrors } from 'ngx-fieldwork';\n`),
    );
  });

  it('avoids a name that is taken', async () => {
    const page = await pageAfter(component(URL, '', 'interface FwErrors {}'));
    expect(page).toContain('import { FwErrors as FwErrors2 }');
    expect(page).toContain('imports: [FwErrors2]');
  });

  it('brings in the pipe, and drops the directives that it replaces', async () => {
    const imports = `import { NgIf } from '@angular/common';\nimport { TranslateDirective } from '@ngx-translate/core';\n`;
    const page = await pageAfter(
      component(`${URL}, imports: [NgIf, TranslateDirective]`, '', imports),
      `<mat-error *ngIf="c.hasError('required')" translate>key</mat-error>`,
    );
    const after = `import { FwMaterial } from 'ngx-fieldwork/material';\nimport { TranslatePipe } from '@ngx-translate/core';\n`;
    expect(page).toBe(component(`${URL}, imports: [FwMaterial, TranslatePipe]`, '', after));
  });

  it('leaves a translating directive where no pipe is known', async () => {
    const app = { ...appWith(BLOCK.replace('>R', ' translate>R')), 'package.json': '{}' };
    const { files, log } = await run('migrate', app);
    expect(files).toEqual(app);
    expect(log).toContain('no translate pipe');
  });

  it('serves each component of a template, one through a shared list outside the path', async () => {
    const { files } = await run(
      'migrate',
      {
        ...appWith(BLOCK),
        'tsconfig.json': `{ /* aliases */ "compilerOptions": { "paths": { "@all": ["all/index.ts"] } } }`,
        'src/old.ts': component(`${URL}, standalone: false`),
        'all/index.ts': `export * from './list';`,
        'all/list.ts': `import { Page as Old } from '../src/old'; export const ALL = [Old];`,
        'module.ts': `import { ALL } from '@all';\n@NgModule({ declarations: [...ALL] }) class M {}`,
      },
      { path: './src/' },
    );
    expect(files['module.ts']).toContain('declarations: [...ALL], imports: [FwErrors]');
    expect(files['src/page.ts']).toContain('imports: [FwErrors]');
    expect(files['src/old.ts']).not.toContain('FwErrors');
  });

  it.each([
    [`import { Page } from '@elsewhere/page';`, '[Page]'],
    [`import { Page } from './src/page'; class R { static all = [Page]; }`, '[].concat(R.all)'],
  ])('finds the module after %s', async (head, list) => {
    const { files } = await run('migrate', {
      ...appWith(BLOCK),
      'src/page.ts': component(`${URL}, standalone: false`),
      'module.ts': `${head}\n@NgModule({ declarations: ${list} }) class M {}`,
    });
    expect(files['module.ts']).toContain('imports: [FwErrors]');
  });
});

it('knows the members that a themed component inherits', async () => {
  const { log } = await run('migrate', {
    ...appWith(BLOCK.replace('required', 'taken'), `get c() { return this.form.get('c'); }`),
    'src/theme.ts': `import { Page } from './page';\n@Component({ ${URL} }) class Themed extends Page {}`,
  });
  expect(log).toContain('converted 1 of 1');
});

it.each([
  [`<p>${BLOCK.replaceAll('div', 'span')}</p>`, 'converted 1 of 1'],
  [`<p><span *ngIf="c.hasError('required')">R</span></p>`, 'would break hydration'],
])('on a server, leaves only a paragraph whose message shows at once: %s', async (html, said) => {
  const manifest = JSON.stringify({ dependencies: { '@angular/platform-server': '^21.2.0' } });
  const { log } = await run('migrate', { ...appWith(html), 'package.json': manifest });
  expect(log).toContain(said);
});

it('keeps every other byte, with CRLF and a BOM', async () => {
  const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const page = (block: string) => windows(`<p>é &amp;  </p>\t\n\n  ${block}\n<!-- end -->\n`);
  const { files } = await run('migrate', {
    'page.html': page(BLOCK),
    'page.ts': windows(component(`template: \`\n${BLOCK}\n\``)),
    'other.ts': component(URL),
  });
  expect(files['page.html']).toBe(page(CONVERTED));
  const imports = `import { FwErrors } from 'ngx-fieldwork';\n`;
  expect(files['page.ts']).toBe(
    windows(component(`template: \`\n${CONVERTED}\n\`, imports: [FwErrors]`, '', imports)),
  );
});

it('reports counts, and the file, line and reason of what it left', async () => {
  const { log } = await run('migrate', {
    ...appWith(`${BLOCK}\n\n<mat-error>Any</mat-error>`),
    'src/broken.ts': component('template: `\n<div></span>`'),
    'src/computed.ts': component(`template: \`\${head}${BLOCK}\``),
    'src/latin.ts': component(`templateUrl: 'latin.html'`),
    'src/latin.html': Buffer.from(`é${BLOCK}`, 'latin1'),
    'src/orphan.ts': component(`standalone: false, template: \`${BLOCK}\``),
  });
  expect(log.split('\n')).toEqual([
    'Fieldwork: converted 1 of 4 error blocks, in 1 template.',
    'Left 3 blocks unchanged:',
    '  src/latin.html:1: a file is not UTF-8',
    '  src/orphan.ts:3: the NgModule that declares its component was not found',
    '  src/page.html:3: it tests no error key',
    'Skipped 2 templates:',
    expect.stringContaining('  src/broken.ts:4: it does not parse: Unexpected closing tag "span"'),
    '  src/computed.ts:3: the template is not one plain string',
  ]);
});

it('stays inside the path, and out of packages and build output', async () => {
  const paths = ['src/a/x.ts', 'src/ab/x.ts', 'src/build/x.ts', 'dist/x.ts', 'node_modules/p/x.ts'];
  const app = Object.fromEntries(paths.map((path) => [path, component(`template: \`${BLOCK}\``)]));
  const changed = async (options: object) => {
    const { files } = await run('migrate', app, options);
    return paths.filter((path) => files[path] !== app[path]);
  };
  expect(await changed({})).toEqual(paths.slice(0, 3));
  expect(await changed({ path: 'src\\a' })).toEqual(['src/a/x.ts']);
  await expect(changed({ path: 'nowhere' })).rejects.toThrow('no component in "nowhere"');
});

it('keeps any words, in any kind of string, and then changes nothing more', async () => {
  const piece = fc.constantFrom(
    ...`a é ' " \` \\ & &lt; < > // $ \${ { } {{ @ ; | \u00a0 😀`.split(' '),
  );
  const words = fc.array(
    fc.array(piece, { minLength: 1 }).map((all) => all.join('')),
    { minLength: 1, maxLength: 3 },
  );
  const asHtml = (text: string) => text.replace(/[&<>{}@]/g, (one) => `&#${one.charCodeAt(0)};`);
  const literalIn = (node: ts.Node): string | undefined =>
    ts.isPropertyAssignment(node) && ts.isStringLiteralLike(node.initializer)
      ? node.initializer.text
      : node.forEachChild(literalIn);

  await fc.assert(
    fc.asyncProperty(words, fc.constantFrom('`', '"', "'"), async (all, quote) => {
      // The compiler reads these as an interpolation, even when they are entities.
      fc.pre(!/\{\{.*\}\}/.test(all.join(' ')));
      const template = `<br>${BLOCK.replace('>R<', () => `>${asHtml(all.join('  '))}<`)}`;
      const literal = quote + template.replace(/[\\`'"$]/g, '\\$&') + quote;
      const { files } = await run('migrate', { 'a.ts': component(`template: ${literal}`) });

      const text = literalIn(ts.createSourceFile('a.ts', files['a.ts']!, ts.ScriptTarget.Latest));
      const element = ng.parseTemplate(text!, '').nodes[1] as ng.TmplAstElement;
      const { ast } = element.inputs.find(({ name }) => name === 'messages')!
        .value as ng.ASTWithSource;
      expect(((ast as ng.LiteralMap).values[0] as ng.LiteralPrimitive).value).toBe(all.join(' '));
      expect((await run('migrate', files)).files).toEqual(files);
    }),
    { seed: 14, numRuns: 80 },
  );
});
