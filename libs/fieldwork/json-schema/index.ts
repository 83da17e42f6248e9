export { SchemaError } from './model/references';
export { schemaForm, type SchemaFormOptions } from './schema-form';
export type { SchemaUi } from './ui';
