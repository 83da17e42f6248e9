export { FwFormField } from './form-field';
export { FwFormRoot } from './form-root';
