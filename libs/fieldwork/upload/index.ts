export type { Upload, UploadContext } from './send-file';
export { FwUploadField, uploadFieldType } from './upload-field';
