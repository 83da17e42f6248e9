export { FwFormField } from './form-field';
export { FwFormRoot } from './form-root';
export { validateRemote } from './remote';
export {
  validateAfter,
  validateAtLeastOne,
  validateBefore,
  validateDiffers,
  validateMatches,
} from './rules';
export { serverErrorsFor } from './server-errors-for';
export { validateWith } from './validate-with';
export { FwSignalForms } from './imports';
