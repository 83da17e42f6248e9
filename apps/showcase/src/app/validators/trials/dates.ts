import { dateRange, unavailableDays } from 'ngx-fieldwork/calendar';
import { date, maxDate, maxTime, minAge, minDate, minTime } from 'ngx-fieldwork/validators';
import { edit, fb, single, THIS_YEAR, type Trials } from '../trial';

export const DATES: Trials = {
  date: {
    form: () => fb.group({ day: ['', date()] }),
    ...single('day', edit.date('Day'), '', '2030-02-28'),
    badText: '2030-02-30',
  },
  minDate: {
    form: () => fb.group({ arrival: ['', minDate('today')] }),
    ...single('arrival', edit.date('Arrival'), `${THIS_YEAR - 1}-04-20`, `${THIS_YEAR + 1}-05-02`),
  },
  maxDate: {
    form: () => fb.group({ departure: ['', maxDate('2030-09-30')] }),
    ...single('departure', edit.date('Departure'), '2030-10-04', '2030-09-28'),
  },
  unavailableDays: {
    form: () => fb.group({ delivery: ['', unavailableDays(['2030-12-25', '2030-12-26'])] }),
    ...single('delivery', edit.date('Delivery'), '2030-12-25', '2030-12-27'),
  },
  dateRange: {
    form: () =>
      fb.group({ stay: [{ start: '', end: '' }, dateRange({ minDays: 2, maxDays: 14 })] }),
    ...single(
      'stay',
      edit.range('Stay'),
      { start: '2030-07-01', end: '2030-07-31' },
      { start: '2030-07-01', end: '2030-07-08' },
    ),
  },
  minAge: {
    form: () => fb.group({ born: ['', minAge(18)] }),
    ...single('born', edit.date('Date of birth'), `${THIS_YEAR - 10}-03-14`, '1990-11-02'),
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
