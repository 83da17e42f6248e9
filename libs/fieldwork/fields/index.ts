export { FwPasswordField } from './password/password-field';
export { FwTextField } from './text/text-field';
