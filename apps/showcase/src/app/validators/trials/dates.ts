import { date, maxDate, maxTime, minAge, minDate, minTime } from 'ngx-fieldwork/validators';
import { edit, fb, single, type Trials } from '../trial';

export const DATES: Trials = {
  date: {
    form: () => fb.group({ day: ['', date()] }),
    ...single('day', edit.text('Day'), '2030-02-30', '2030-02-28'),
  },
  minDate: {
    form: () => fb.group({ arrival: ['', minDate('2030-05-01')] }),
    ...single('arrival', edit.date('Arrival'), '2030-04-20', '2030-05-02'),
  },
  maxDate: {
    form: () => fb.group({ departure: ['', maxDate('2030-09-30')] }),
    ...single('departure', edit.date('Departure'), '2030-10-04', '2030-09-28'),
  },
  minAge: {
    form: () => fb.group({ born: ['', minAge(18)] }),
    ...single('born', edit.date('Date of birth'), '2024-03-14', '1990-11-02'),
  },
  minTime: {
    form: () => fb.group({ start: ['', minTime('09:00')] }),
    ...single('start', edit.time('Start'), '07:30', '09:30'),
  },
  maxTime: {
    form: () => fb.group({ end: ['', maxTime('17:00')] }),
    ...single('end', edit.time('End'), '18:15', '16:45'),
  },
};
