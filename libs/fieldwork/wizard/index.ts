export { FwStep } from './step';
export { FwWizard } from './wizard';
