export { FwStepUrl } from './step-url';
