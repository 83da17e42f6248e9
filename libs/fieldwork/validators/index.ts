export { email } from './formats/email';
export { password, type PasswordPolicy } from './password';
export { remote, type RemoteOptions } from './remote';
export { required, requiredTrue } from './required';
export { matches } from './rules/compare';
export { rule, withRules, type Read, type Rule } from './rules/with-rules';
