export { addError, removeError } from './reactive/added-errors';
export { controlState, type ControlState } from './reactive/control-state';

export {
  defineCatalog,
  type Catalog,
  type Message,
  type MessageContext,
  type Messages,
} from './messages/catalog';
export {
  provideFieldwork,
  type FieldworkOptions,
  type OwnFrame,
  type ShowErrors,
} from './messages/config';
export { en } from './messages/en';
export { injectLocale } from 'ngx-fieldwork/internal';
export { injectText } from './messages/inject-text';
export type { ErrorPayloads } from './messages/payloads';

export type { FieldworkClasses, PartClasses } from './look/parts';

export { ownFrame } from './field/own-frame';
export { errorMessages } from './field/error-messages';
export { FwErrors } from './field/wrappers/errors';
export { FwField } from './field/wrappers/field';
export { FwFieldBase } from './field/field-base';
export { FwFieldset } from './field/wrappers/fieldset';
export { FwFrame } from './field/frame';
export { FwInput } from './field/input';
export { FwReveal } from './field/wrappers/reveal';

export type { SubmitAction, SubmitContext } from './form/action';
export { FwErrorSummary } from './form/error-summary';
export { FwForm } from './form/form';
export { serverErrors, type ServerErrors } from './form/server-errors';
