export { FwFormField } from './form-field';
export { FwFormRoot } from './form-root';
export { serverErrorsFor } from './server-errors-for';
export { validateWith } from './validate-with';
