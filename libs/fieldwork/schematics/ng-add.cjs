// CommonJS, as the CLI requires schematics. It brings the packages below along.
const { chain, SchematicsException } = require('@angular-devkit/schematics');
const { addDependency, ExistingBehavior, updateWorkspace } = require('@schematics/angular/utility');

const THEME = 'ngx-fieldwork/theme.css';

function addCdk(tree) {
  const { dependencies, devDependencies } = tree.readJson('package.json');
  const installed = { ...devDependencies, ...dependencies };
  if (installed['@angular/cdk']) return undefined;
  // The CDK keeps step with Angular's major, but not with its minor or patch.
  const major = /\d+/.exec(installed['@angular/core'] ?? '')?.[0];
  if (!major)
    throw new SchematicsException('Fieldwork: package.json names no version of @angular/core.');
  return addDependency('@angular/cdk', `^${major}.0.0`, { existing: ExistingBehavior.Skip });
}

function addTheme(name, logger) {
  return updateWorkspace(({ projects }) => {
    if (name && !projects.has(name)) {
      throw new SchematicsException(
        `Fieldwork: there is no project "${name}". There are: ${[...projects.keys()].join(', ')}.`,
      );
    }
    for (const [key, { extensions, targets }] of projects) {
      if (name ? key !== name : extensions.projectType !== 'application') continue;
      const build = targets.get('build');
      if (!build || extensions.projectType !== 'application') {
        logger.warn(`Fieldwork: "${key}" builds no app. Import ${THEME} in the app's styles.`);
        continue;
      }
      const styles = build.options?.styles ?? [];
      if (styles.some((style) => (style.input ?? style) === THEME)) continue;
      // First, so that the app's own layers come later and win.
      (build.options ??= {}).styles = [THEME, ...styles];
    }
  });
}

exports.default =
  ({ project, theme }) =>
  (_tree, { logger }) =>
    chain([addCdk, ...(theme ? [addTheme(project, logger)] : [])]);
