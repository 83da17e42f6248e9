export type { DayLimit, Limit } from 'ngx-fieldwork/internal';

export { defineValidator } from './define-validator';
export { required, requiredTrue } from './required';
export { warn } from './warn';

export { allowedCharacters, forbiddenCharacters, noWhitespace } from './text/characters';
export { maxLength, minLength } from './text/length';
export { password, type PasswordPolicy } from './text/password';
export { pattern } from './text/pattern';
export { forbiddenWords, noneOf, oneOf } from './text/words';

export { integer, max, min, numeric, range } from './numbers/numbers';
export { step } from './numbers/step';

export { date, maxDate, maxTime, minAge, minDate, minTime } from './dates/dates';

export { cardBrand, creditCard, type CardBrand } from './formats/card';
export { cardExpiry, cardSecurityCode, cardSecurityCodeFor } from './formats/card-details';
export { email } from './formats/email';
export { emailSuggestion } from './formats/email-suggestion';
export { iban } from './formats/iban';
export { ip } from './formats/ip';
export { url } from './formats/url';
export { uuid } from './formats/uuid';

export { fileType, maxFileSize } from './lists/files';
export { eachItem } from './lists/each-item';
export { maxItems, minItems } from './lists/items';
export { unique } from './lists/unique';

export { atLeastOne } from './rules/at-least-one';
export { after, before, differs, matches } from './rules/compare';
export { enabledWhen } from './rules/enabled-when';
export { requiredWhen, when } from './rules/when';
export type { Read } from './rules/dependencies';
export { rule, withRules, type Rule } from './rules/with-rules';

export { remote } from './remote/remote';
export type { RemoteOptions } from './remote/remote-check';
export { schema, withOutput } from './schema/schema';

export { FwMatches } from './template/matches';
export { FwValidators } from './template/validators';
