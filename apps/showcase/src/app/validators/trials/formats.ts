import { phone } from 'ngx-fieldwork/phone';
import {
  cardExpiry,
  cardSecurityCode,
  creditCard,
  email,
  emailSuggestion,
  iban,
  ip,
  url,
  uuid,
} from 'ngx-fieldwork/validators';
import { edit, fb, single, THIS_YEAR, type Trials } from '../trial';

export const FORMATS: Trials = {
  email: {
    form: () => fb.group({ address: ['', email()] }),
    ...single('address', edit.text('Email'), 'ada@example', 'ada@example.com'),
  },
  emailSuggestion: {
    form: () => fb.group({ address: ['', emailSuggestion()] }),
    ...single('address', edit.text('Email'), 'ada@gmial.com', 'ada@example.com'),
  },
  url: {
    form: () => fb.group({ site: ['', url()] }),
    ...single('site', edit.text('Website'), 'example com', 'https://example.com'),
  },
  uuid: {
    form: () => fb.group({ key: ['', uuid()] }),
    ...single('key', edit.text('Key'), '3f2b8c1e-77aa', '3f2b8c1e-77aa-4d10-9c55-0e6f1a2b3c4d'),
  },
  ip: {
    form: () => fb.group({ server: ['', ip({ version: 4 })] }),
    ...single('server', edit.text('Server'), '192.0.2.300', '192.0.2.30'),
  },
  phone: {
    form: () => fb.group({ number: ['', phone({ country: 'GB' })] }),
    ...single('number', edit.text('Phone'), '020 7946', '020 7946 0018'),
  },
  iban: {
    form: () => fb.group({ account: ['', iban()] }),
    ...single(
      'account',
      edit.text('IBAN'),
      'GB82 WEST 1234 5698 7654 33',
      'GB82 WEST 1234 5698 7654 32',
    ),
  },
  creditCard: {
    form: () => fb.group({ card: ['', creditCard()] }),
    ...single('card', edit.text('Card number'), '4242 4242 4242 4241', '4242 4242 4242 4242'),
  },
  cardExpiry: {
    form: () => fb.group({ expiry: ['', cardExpiry()] }),
    ...single(
      'expiry',
      edit.text('Expiry'),
      `04/${(THIS_YEAR - 1) % 100}`,
      `08/${(THIS_YEAR + 3) % 100}`,
    ),
  },
  cardSecurityCode: {
    form: () => fb.group({ code: ['', cardSecurityCode()] }),
    ...single('code', edit.text('Security code'), '12', '123'),
  },
};
