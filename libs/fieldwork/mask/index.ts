export { FwMask } from './mask';
export { maskedFieldType } from './masked-type';
