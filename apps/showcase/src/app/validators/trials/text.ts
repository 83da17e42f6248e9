import {
  allowedCharacters,
  forbiddenCharacters,
  forbiddenWords,
  maxLength,
  minLength,
  noneOf,
  noWhitespace,
  oneOf,
  password,
  pattern,
  required,
  requiredTrue,
} from 'ngx-fieldwork/validators';
import { edit, fb, single, type Trials } from '../trial';

export const TEXT: Trials = {
  required: {
    form: () => fb.group({ name: ['', required()] }),
    ...single('name', edit.text('Name'), '', 'Ada'),
  },
  requiredTrue: {
    form: () => fb.group({ terms: [false, requiredTrue()] }),
    ...single('terms', edit.checkbox('Consent'), false, true),
  },
  minLength: {
    form: () => fb.group({ username: ['', minLength(3)] }),
    ...single('username', edit.text('Username'), 'al', 'alan'),
  },
  maxLength: {
    form: () => fb.group({ nickname: ['', maxLength(9)] }),
    ...single('nickname', edit.text('Nickname'), 'The Enchantress', 'Ada'),
  },
  pattern: {
    form: () => fb.group({ order: ['', pattern('[A-Z]{2}-[0-9]{4}')] }),
    ...single('order', edit.text('Order number'), 'AB1234', 'AB-1234'),
  },
  noWhitespace: {
    form: () => fb.group({ username: ['', noWhitespace()] }),
    ...single('username', edit.text('Username'), 'ada l', 'ada_l'),
  },
  allowedCharacters: {
    form: () => fb.group({ shop: ['', allowedCharacters(/[a-z0-9-]/)] }),
    ...single('shop', edit.text('Shop address'), 'tea&cake!', 'tea-and-cake'),
  },
  forbiddenCharacters: {
    form: () => fb.group({ folder: ['', forbiddenCharacters('/:*')] }),
    ...single('folder', edit.text('Folder'), 'plans/2030', 'plans 2030'),
  },
  oneOf: {
    form: () => fb.group({ size: ['', oneOf(['S', 'M', 'L'])] }),
    ...single('size', edit.text('Size'), 'XL', 'M'),
  },
  noneOf: {
    form: () => fb.group({ username: ['', noneOf(['admin', 'root'])] }),
    ...single('username', edit.text('Username'), 'admin', 'ada'),
  },
  forbiddenWords: {
    form: () => fb.group({ subject: ['', forbiddenWords(['spam'])] }),
    ...single('subject', edit.text('Subject'), 'Lovely spam', 'Lovely eggs'),
  },
  password: {
    form: () => fb.group({ secret: ['', password({ minLength: 10, upper: 1, digits: 1 })] }),
    ...single('secret', edit.password('Password'), 'engine', 'Difference Engine 2'),
  },
};
