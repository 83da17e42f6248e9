import { integer, max, min, numeric, range, step } from 'ngx-fieldwork/validators';
import { edit, fb, single, type Trials } from '../trial';

export const NUMBERS: Trials = {
  numeric: {
    form: () => fb.group({ amount: [0, numeric()] }),
    ...single('amount', edit.number('Amount'), null, 12.5),
    badText: 'twelve',
  },
  integer: {
    form: () => fb.group({ guests: [0, integer()] }),
    ...single('guests', edit.number('Guests'), 2.5, 2),
  },
  min: {
    form: () => fb.group({ bid: [0, min(1000)] }),
    ...single('bid', edit.number('Bid'), 750, 1200),
  },
  max: {
    form: () => fb.group({ guests: [0, max(8)] }),
    ...single('guests', edit.number('Guests'), 12, 6),
  },
  range: {
    form: () => fb.group({ stars: [0, range(1, 5)] }),
    ...single('stars', edit.number('Stars'), 7, 4),
  },
  step: {
    form: () => fb.group({ minutes: [0, step(5)] }),
    ...single('minutes', edit.number('Minutes'), 12, 15),
  },
};
