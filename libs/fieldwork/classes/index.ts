export { bootstrapClasses } from './bootstrap';
export { tailwindClasses } from './tailwind';
