import { FwWizardBack, FwWizardNext } from './buttons';
import { FwStep } from './step';
import { FwWizard } from './wizard';

/**
 * The wizard, with its steps and buttons, for a component's `imports`.
 *
 * @example
 * imports: [ReactiveFormsModule, FwFields, FwWizardParts]
 */
export const FwWizardParts: readonly [
  typeof FwWizardBack,
  typeof FwWizardNext,
  typeof FwStep,
  typeof FwWizard,
] = [FwWizardBack, FwWizardNext, FwStep, FwWizard];
