export { FwWizardBack, FwWizardNext } from './buttons';
export { FwStep } from './step';
export { FwWizard } from './wizard';
export { FwWizardParts } from './imports';
