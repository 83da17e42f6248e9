import { describe, expect, it } from 'vitest';
import { run, type Files } from '../test/run';

const THEME = 'ngx-fieldwork/theme.css';
const reset = (name: string) => `ngx-fieldwork/resets/${name}.css`;

const project = (builder: string, styles: unknown[] = [], configurations = {}) => ({
  root: '',
  projectType: 'application',
  architect: { build: { builder, options: { styles }, configurations } },
});
const manifest = (dependencies: object) => ({ 'package.json': JSON.stringify({ dependencies }) });
const angular = (more = {}) => manifest({ '@angular/core': '^21.2.0', ...more });

async function add(projects: object, files: Files = {}, options = {}) {
  const given = {
    ...angular(),
    'angular.json': JSON.stringify({ version: 1, projects }),
    ...files,
  };
  const result = await run('ng-add', given, options);
  expect((await run('ng-add', result.files, options)).files).toEqual(result.files);
  const build = (name: string) =>
    JSON.parse(result.files['angular.json']!).projects[name].architect.build;
  return { ...result, build };
}

async function stylesAfter(styles: unknown[], files: Files = {}, options = {}) {
  const { build } = await add(
    { app: project('@angular/build:application', styles) },
    files,
    options,
  );
  return build('app').options.styles;
}

describe('projects', () => {
  it.each([
    ['@angular-devkit/build-angular:browser', [THEME]],
    ['@nx/angular:webpack-browser', [THEME]],
    ['@angular-builders/custom-esbuild:application', [THEME]],
    ['@nx/webpack:webpack', []],
    ['@nx/esbuild:esbuild', []],
    ['@nx/angular:package', []],
  ])('judges %s', async (builder, styles) => {
    expect((await add({ app: project(builder) })).build('app').options.styles).toEqual(styles);
  });

  it('adds to each configuration that has styles of its own', async () => {
    const configurations = { brand: { styles: ['brand.css'] }, production: { aot: true } };
    const { build } = await add({ app: project('@angular/build:application', [], configurations) });
    expect(build('app').configurations).toEqual({
      brand: { styles: [THEME, 'brand.css'] },
      production: { aot: true },
    });
  });

  it('takes one project by name', async () => {
    const projects = {
      a: project('@angular/build:application'),
      b: project('@angular/build:application'),
      api: project('@nx/js:tsc'),
    };
    const { build } = await add(projects, {}, { project: 'b' });
    expect([build('a').options.styles, build('b').options.styles]).toEqual([[], [THEME]]);
    expect((await add(projects, {}, { project: 'api' })).log).toContain('"api" builds no app');
    await expect(add(projects, {}, { project: 'c' })).rejects.toThrow('There are: a, b, api');
  });
});

describe("the CDK's major", () => {
  const installed = { 'node_modules/@angular/core/package.json': '{ "version": "22.1.0" }' };
  const pnpm = {
    'pnpm-workspace.yaml': `catalog:\n  '@angular/core': ^22.0.0 # now\ncatalogs:\n  ng20:\n    "@angular/core": '21.2.1'\n`,
  };
  it.each([
    ['~21.2.3', {}, 21],
    ['npm:@fork2/core@^22.0.0', {}, 22],
    ['latest', installed, 22],
    ['workspace:*', installed, 22],
    ['>=21', installed, 22],
    [undefined, installed, 22],
    ['catalog:', pnpm, 22],
    ['catalog:ng20', pnpm, 21],
  ])('follows %s', async (range, more, major) => {
    const { files } = await add({}, { ...manifest({ '@angular/core': range }), ...more });
    expect(JSON.parse(files['package.json']!).dependencies['@angular/cdk']).toBe(`^${major}.0.0`);
  });

  it('says when nothing tells', async () => {
    await expect(add({}, manifest({}))).rejects.toThrow('no version of @angular/core');
  });
});

describe('resets', () => {
  it.each([
    [`@import "tailwindcss" source(none);`, 'tailwind'],
    [`@use 'tailwindcss';`, 'tailwind'],
    [`@import "tailwindcss/preflight.css" layer(base);`, 'tailwind'],
    [`@tailwind base;`, 'tailwind-3'],
    [`@import 'tailwindcss/base';`, 'tailwind-3'],
    [`@import 'vars', '~bootstrap/scss/bootstrap';`, 'bootstrap'],
    [`@import '../node_modules/bootstrap/scss/reboot';`, 'bootstrap'],
    [`@import url(https://cdn.example/bootstrap@5/dist/css/bootstrap.min.css);`, 'bootstrap'],
    [`@import 'bootswatch/dist/flatly/bootstrap.min.css';`, 'bootstrap'],
    [`@use './parts';`, 'bootstrap'],
    [`@import 'a.scss', 'a.scss/more';`, undefined],
    [`// @import 'tailwindcss';\n/* @tailwind base; */`, undefined],
    [`@import 'bootstrap-icons/font/bootstrap-icons.css';`, undefined],
    [
      `@import 'bootstrap/scss/bootstrap-grid', 'bootstrap/dist/css/bootstrap-utilities.css';`,
      undefined,
    ],
  ])('reads %s', async (text, name) => {
    const styles = await stylesAfter(['src/a.scss', 'b.css'], {
      'src/a.scss': text,
      'src/parts/_index.scss': `@forward 'vendor'; @use '../a';`,
      'src/parts/_vendor.scss': `@use 'bootstrap/scss/bootstrap' with ($primary: red);`,
    });
    expect(styles).toEqual([THEME, 'src/a.scss', ...(name ? [reset(name)] : []), 'b.css']);
  });

  it('follows an entry that is the reset, and says so', async () => {
    const entry = { input: 'node_modules/bootstrap/dist/css/bootstrap.min.css' };
    const { build, log } = await add({
      app: project('@angular/build:application', [entry, 'b.css']),
    });
    expect(build('app').options.styles).toEqual([THEME, entry, reset('bootstrap'), 'b.css']);
    expect(log).toContain(`added ${reset('bootstrap')}`);
  });

  it('follows the theme where the page links to the reset', async () => {
    const link = '<link rel="stylesheet" href="https://cdn.example/css/bootstrap.min.css?v=5">';
    expect(await stylesAfter(['b.css'], { 'src/index.html': link })).toEqual([
      THEME,
      reset('bootstrap'),
      'b.css',
    ]);
    expect(await stylesAfter([], { 'src/index.html': `<!-- ${link} -->` })).toEqual([THEME]);
  });

  it('goes last for a dependency whose import is not found, but not for its grid', async () => {
    expect(await stylesAfter(['b.css'], angular({ tailwindcss: '^3.4.0' }))).toEqual([
      THEME,
      'b.css',
      reset('tailwind-3'),
    ]);
    const grid = 'bootstrap/dist/css/bootstrap-grid.css';
    expect(await stylesAfter([grid], angular({ bootstrap: '^5.0.0' }))).toEqual([THEME, grid]);
  });

  it('adds only the companion to an app that imports the theme', async () => {
    const files = { 'a.css': `@import '${THEME}';\n@import 'tailwindcss';` };
    expect(await stylesAfter(['a.css'], files)).toEqual(['a.css', reset('tailwind')]);
  });

  it('adds neither with --theme=false', async () => {
    const files = { 'a.css': `@import 'tailwindcss';` };
    expect(await stylesAfter(['a.css'], files, { theme: false })).toEqual(['a.css']);
  });
});
