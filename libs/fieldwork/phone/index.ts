export { phone } from './phone';
