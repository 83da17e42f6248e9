export { FwPhoneField, phoneFieldType } from './phone-field';
