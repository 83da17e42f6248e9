import type { ProjectDefinition, TargetDefinition } from '@schematics/angular/utility';

const APP_BUILDERS = [
  /^@angular(\/build|-devkit\/build-angular):(application|browser|browser-esbuild)$/,
  /^@(nx|nrwl)\/angular:(application|browser-esbuild|webpack-browser)$/,
  /^@angular-builders\/custom-(webpack|esbuild):(application|browser)$/,
  /^ngx-build-(plus|modern):(browser|build)$/,
  /^@(ngx-env\/builder|jscutlery\/[\w-]+):(application|browser|browser-esbuild)$/,
];

/** The targets that build an Angular app. A project may have it under another name than `build`. */
export function appTargetsOf({ targets, extensions }: ProjectDefinition): TargetDefinition[] {
  if (extensions['projectType'] === 'library') return [];
  return [...targets].flatMap(([name, target]) => {
    const options = target.options ?? {};
    const hasAngularOptions =
      name === 'build' &&
      !/^@(nx|nrwl)\//.test(target.builder) &&
      /angular|^ngx?-|\/ngx?-|:(application|browser)$/.test(target.builder) &&
      'tsConfig' in options &&
      ('browser' in options || 'index' in options);
    return hasAngularOptions || APP_BUILDERS.some((known) => known.test(target.builder))
      ? target
      : [];
  });
}
