import type { Catalog, MessageContext } from 'ngx-fieldwork';
import {
  afterLabel,
  capitalise,
  isListable,
  sentences,
  typeNames,
  unmetRules,
  type PasswordRule,
} from 'ngx-fieldwork/internal';

type Context = MessageContext<unknown>;

const quote = (text: unknown): string => `„${text}”`;
const says = afterLabel((label) => `Pole ${quote(label)} `);
const count = (c: Context, n: number, one: string, few: string, many: string): string =>
  c.plural(n, { one: `# ${one}`, few: `# ${few}`, many: `# ${many}`, other: `# ${many}` });
const characters = (c: Context, n: number): string => count(c, n, 'znak', 'znaki', 'znaków');
const items = (c: Context, n: number): string => count(c, n, 'pozycję', 'pozycje', 'pozycji');
const anyOf = (c: Context, values: readonly unknown[]): string => c.list(values.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'litera lub cyfra', 'litery lub cyfry', 'liter lub cyfr')
    : count(c, c.payload.count, 'cyfra', 'cyfry', 'cyfr');

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# dzień', few: '# dni', many: '# dni', other: '# dnia' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `co najmniej ${characters(c, n)}`,
    maxLength: `najwyżej ${characters(c, n)}`,
    letters: `co najmniej ${count(c, n, 'litera', 'litery', 'liter')}`,
    upper: `co najmniej ${count(c, n, 'wielka litera', 'wielkie litery', 'wielkich liter')}`,
    lower: `co najmniej ${count(c, n, 'mała litera', 'małe litery', 'małych liter')}`,
    digits: `co najmniej ${count(c, n, 'cyfra', 'cyfry', 'cyfr')}`,
    symbols: `co najmniej ${count(c, n, 'znak specjalny', 'znaki specjalne', 'znaków specjalnych')}`,
    maxRepeat: `żaden znak więcej niż ${count(c, n, 'raz', 'razy', 'razy')} z rzędu`,
    allowed: 'tylko dozwolone znaki',
    deny: 'trudne do odgadnięcia',
  })[name];

/** The Polish catalog. It is model-written: corrections are welcome. */
export const pl: Catalog = {
  required: says('jest wymagane'),
  email: says('musi mieć postać nazwa@example.com'),
  minlength: says((c) => `musi mieć co najmniej ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `może mieć najwyżej ${characters(c, c.payload.requiredLength)}`),
  min: says((c) => `musi wynosić co najmniej ${c.number(c.payload.min)}`),
  max: says((c) => `może wynosić najwyżej ${c.number(c.payload.max)}`),
  pattern: says('nie ma oczekiwanego formatu'),
  wrongType: says('zawiera wartość niewłaściwego rodzaju. Wpisz ją ponownie'),
  noWhitespace: says('nie może zawierać spacji'),
  characters: says((c) => `nie może zawierać ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `musi mieć ${isListable(c.payload.values) ? `wartość ${anyOf(c, c.payload.values)}` : 'jedną z dozwolonych wartości'}`,
  ),
  noneOf: says('zawiera niedostępną wartość. Wybierz inną'),
  forbiddenWords: says((c) => `nie może zawierać ${anyOf(c, c.payload.words)}`),
  password: says((c) => `musi jeszcze spełnić warunki: ${c.list(unmetRules(c, rule))}`),
  numeric: says('musi zawierać liczbę'),
  integer: says('musi zawierać liczbę całkowitą'),
  range: says(
    (c) => `musi mieć wartość od ${c.number(c.payload.min)} do ${c.number(c.payload.max)}`,
  ),
  step: says(
    ({ payload: p, number }) =>
      `musi zmieniać się co ${number(p.step)}, na przykład ${number(p.below)} lub ${number(p.above)}`,
  ),
  date: says('musi zawierać istniejącą datę'),
  minDate: says((c) => `musi zawierać datę nie wcześniejszą niż ${c.date(c.payload.min)}`),
  maxDate: says((c) => `musi zawierać datę nie późniejszą niż ${c.date(c.payload.max)}`),
  minAge: says(
    (c) => `musi zawierać datę sprzed co najmniej ${count(c, c.payload.min, 'roku', 'lat', 'lat')}`,
  ),
  time: says('musi zawierać godzinę i minuty'),
  minTime: says((c) => `musi zawierać godzinę nie wcześniejszą niż ${c.time(c.payload.min)}`),
  maxTime: says((c) => `musi zawierać godzinę nie późniejszą niż ${c.time(c.payload.max)}`),
  emailDomain: says((c) => `musi zawierać adres w domenie ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Czy chodziło o ${c.payload.suggestion}?`,
  url: says((c) => `musi mieć postać ${c.payload.protocols[0]}://example.com`),
  uuid: says('musi zawierać identyfikator UUID'),
  ip: says(({ payload: { version } }) => `musi zawierać adres IP${version ? `v${version}` : ''}`),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'zawiera literówkę. Sprawdź każdy znak'
      : 'musi zawierać pełny numer IBAN, zaczynający się od kodu kraju',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'zawiera pomyłkę. Sprawdź każdą cyfrę'
      : 'musi zawierać długi numer z karty',
  ),
  cardBrand: says((c) => `musi zawierać numer karty ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired'
      ? 'nie może zawierać daty z przeszłości'
      : 'musi mieć postać MM/RR',
  ),
  cardSecurityCode: says((c) => `musi mieć ${c.list(c.payload.lengths.map(c.number), 'or')} cyfry`),
  phone: says(
    'musi zawierać prawdziwy numer telefonu. Numer zagraniczny zacznij od + i kodu kraju',
  ),
  minItems: says((c) => `musi mieć co najmniej ${items(c, c.payload.min)}`),
  maxItems: says((c) => `może mieć najwyżej ${items(c, c.payload.max)}`),
  unique: says((c) => `nie może powtarzać wiersza ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: największy dozwolony rozmiar to ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: dozwolony typ to ${c.list(typeNames(c.payload.accept, { image: 'obraz', audio: 'dźwięk', video: 'wideo', text: 'tekst' }), 'or')}`,
  matches: says((c) => `musi być takie samo jak pole ${quote(c.others[0])}`),
  differs: says((c) => `musi różnić się od pola ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `musi mieć wartość ${p.orSame ? `nie ${p.numeric ? 'większą' : 'późniejszą'}` : p.numeric ? 'mniejszą' : 'wcześniejszą'} niż pole ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `musi mieć wartość ${p.orSame ? `nie ${p.numeric ? 'mniejszą' : 'wcześniejszą'}` : p.numeric ? 'większą' : 'późniejszą'} niż pole ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Wypełnij pole ${anyOf(c, c.others)}`
      : `Wypełnij co najmniej jedną pozycję w polu ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('nie zostało sprawdzone. Wyślij formularz, aby spróbować ponownie'),
  numberFormat: says((c) => `musi zawierać liczbę zapisaną jak ${c.number(12345.6)}`),
  numberPrecision: says('ma za dużo cyfr, aby zapisać je dokładnie'),
  dateFormat: says((c) => `musi zawierać datę zapisaną jak ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('musi zawierać dzień, miesiąc i rok'),
  dateYear: says('musi zawierać czterocyfrowy rok'),
  fwWeekday: says('zawiera dzień tygodnia niezgodny z datą'),
  fwDateMissing: says('musi zawierać datę'),
  fwTimeMissing: says('musi zawierać godzinę'),
  fwTimeSkipped: says(
    (c) =>
      `nie może tego dnia wskazywać godziny ${c.time(c.payload.time)}, bo zegary są przestawiane do przodu. Wpisz inną godzinę`,
  ),
  fwCode: says((c) => `musi mieć postać: ${code(c)}`),
  fwMask: says('zawiera znaki, które nie pasują do formatu. Usuń je lub popraw'),
  fwPasted: says((c) => `nie może mieć wartości ${quote(c.payload.text)}. Wybierz wartość`),
  fwCutDigits: says(
    (c) =>
      `otrzymało wartość ${quote(c.payload.text)}, więc arkusz mógł obciąć cyfry. Wyświetl w nim całą liczbę i skopiuj ją ponownie`,
  ),
  fwFormatChanged: says('wypełniono przed zmianą formatu. Sprawdź wartość'),
  fwDateTime: says('musi zawierać istniejącą datę i pełną godzinę'),
  fwLoading: 'Dane jeszcze się wczytują, więc nie zostały wysłane. Spróbuj ponownie za chwilę',
  fwLoadFailed: 'Nie udało się wczytać danych, więc nie zostały wysłane. Spróbuj ponownie',
  fwConflict: 'Ktoś inny zmienił te same odpowiedzi. Wybierz, które zachować, i spróbuj ponownie',
  fwAbove: (c) =>
    `Pole ${quote(c.label)} musi mieć wartość większą niż ${c.number(c.payload.limit)}`,
  fwBelow: (c) =>
    `Pole ${quote(c.label)} musi mieć wartość mniejszą niż ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Pole ${quote(c.label)} jest tu niedozwolone. Zostaw je puste`,
  fwOnlyOne: (c) => `Wypełnij tylko jedno z tych pól: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Odpowiedzi pasują do kilku opcji pola ${quote(c.label)}. Podaj więcej danych`,
  fwMismatch: (c) =>
    `Pole ${quote(c.label)} zawiera odpowiedzi, których nie można łączyć. Sprawdź je`,
  fwJson: (c) =>
    `Pole ${quote(c.label)} musi zawierać poprawny JSON. Tekst ujmij w podwójny cudzysłów`,
  noOption: says('musi mieć wartość wybraną z listy'),

  'ui.language': 'pl',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(opcjonalnie)',
  'ui.checking': 'Sprawdzanie…',
  'ui.thisField': 'Wartość',
  'ui.thisForm': 'Formularz',
  'ui.otherField': 'drugie',
  'ui.unknownError': says('nie zostało przyjęte. Sprawdź je i spróbuj ponownie'),
  'ui.summaryTitle': (c) =>
    `Znaleziono ${count(c, c.payload.count, 'problem', 'problemy', 'problemów')}`,
  'ui.summaryMore': (c) =>
    `Pokaż jeszcze ${count(c, c.payload.count, 'problem', 'problemy', 'problemów')}`,
  'ui.submitFailed':
    'Nie udało się wysłać formularza. Twoje odpowiedzi zostały zachowane, spróbuj ponownie',
  'ui.conflict':
    'Ktoś inny zmienił w międzyczasie te dane, więc nie zostały zapisane. Twoje odpowiedzi zostały zachowane',
  'ui.signIn':
    'Sesja wygasła, więc dane nie zostały zapisane. Zaloguj się ponownie. Twoje odpowiedzi zostały zachowane',
  'ui.notAllowed': 'Nie masz do tego uprawnień, więc dane nie zostały zapisane',
  'ui.show': 'Pokaż',
  'ui.hide': 'Ukryj',
  'ui.showLabel': (c) => `Pokaż pole ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Ukryj pole ${quote(c.label)}`,
  'ui.capsLock': 'Caps Lock jest włączony',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Spełnione:',
  'ui.ruleUnmet': 'Do spełnienia:',
  'ui.rulesMet': (c) =>
    `Spełnione warunki: ${c.number(c.payload.met)} z ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Siła: ${['bardzo niska', 'niska', 'średnia', 'wysoka', 'bardzo wysoka'][c.payload.score]}`,
  'ui.required': 'Wymagane',
  'ui.prefix': (c) => `Poprzedzone przez ${c.payload.name}`,
  'ui.charactersLeft': (c) => `Jeszcze ${characters(c, c.payload.count)}`,
  'ui.charactersOver': (c) => `O ${characters(c, c.payload.count)} za dużo`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'RRRR',
  'ui.openPicker': (c) => `Otwórz kalendarz dla pola ${quote(c.label)}`,
  'ui.date': 'Data',
  'ui.time': 'Godzina',
  'ui.timeZone': (c) => `Strefa czasowa: ${c.payload.name}`,
  'ui.timeRepeats':
    'Ta godzina występuje tego dnia dwa razy, bo zegary są cofane. Wybierz właściwą',
  'ui.firstTime': (c) => `Przed zmianą czasu (${c.payload.name})`,
  'ui.secondTime': (c) => `Po zmianie czasu (${c.payload.name})`,
  'ui.notSet': 'Nie ustawiono',
  'ui.codeLength': code,
  'ui.chooseFile': 'Wybierz plik lub upuść go tutaj',
  'ui.chooseFiles': 'Wybierz pliki lub upuść je tutaj',
  'ui.oneFileOnly': 'Można tu dodać tylko jeden plik. Wybierz właściwy',
  'ui.noFolders': 'Nie można dodać folderu. Wybierz pliki, które zawiera',
  'ui.readonly': 'Tylko do odczytu',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Za duży',
  'ui.fileWrongType': 'Niewłaściwy typ',
  'ui.remove': 'Usuń',
  'ui.removeItem': (c) => `Usuń: ${c.payload.name}`,
  'ui.added': (c) => `Dodano: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Usunięto: ${c.payload.name}`,
  'ui.showOptions': (c) => `Pokaż opcje pola ${quote(c.label)}`,
  'ui.searching': 'Wyszukiwanie…',
  'ui.searchFailed': 'Wyszukiwanie nie powiodło się. Naciśnij Enter, aby spróbować ponownie',
  'ui.typeToSearch': 'Zacznij pisać, aby wyszukać',
  'ui.noResults': 'Brak wyników',
  'ui.results': (c) => count(c, c.payload.count, 'wynik', 'wyniki', 'wyników'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Wiersz',
  'ui.addRow': 'Dodaj wiersz',
  'ui.moveUp': (c) => `Przenieś w górę: ${c.payload.name}`,
  'ui.moveDown': (c) => `Przenieś w dół: ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} jest teraz na pozycji ${number(p.position)} z ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Działania',
  'ui.tablePasted': (c) =>
    `Wypełniono ${count(c, c.payload.count, 'wiersz', 'wiersze', 'wierszy')}.`,
  'ui.tableRowsLeft': (c) =>
    `Pominięto ${count(c, c.payload.count, 'wiersz', 'wiersze', 'wierszy')}, bo nie można dodać kolejnych.`,
  'ui.tableCellsLeft': (c) =>
    `Pominięto ${count(c, c.payload.count, 'komórkę', 'komórki', 'komórek')}, bo brakuje kolumn.`,
  'ui.tableSkipped': (c) =>
    `Pominięto ${count(c, c.payload.count, 'komórkę, której', 'komórki, których', 'komórek, których')} nie można zmienić przez wklejenie.`,
  'ui.tableUnread': (c) =>
    `Trzeba poprawić ${count(c, c.payload.count, 'komórkę, której', 'komórki, których', 'komórek, których')} nie udało się odczytać.`,
  'ui.tableTooLong': (c) =>
    `Niczego nie wklejono. Wklej najwyżej ${count(c, c.payload.count, 'wiersz', 'wiersze', 'wierszy')} naraz.`,
  'ui.tableInvalid': (c) =>
    `Komórki, które naruszają regułę i wymagają poprawy: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Przejdź do pierwszego błędu',
  'ui.tablePasting': (c) => `Wklejanie wierszy (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Wiersze podzielono przy każdym znaku ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Wierszy nie podzielono przy znaku ${quote(c.payload.text)}. Aby je podzielić, wklej je z wierszem nagłówków.`,
  'ui.tableBlankRows': (c) => `Pominięte puste wiersze: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Pominięto jako tytuł, nagłówek lub sumę: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Wypełniono, ale może to być tytuł lub suma: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} umieszczono w kolumnie ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Nie znaleziono kolumny dla: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Niczego nie wklejono do: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Daty w kolumnie ${quote(c.payload.name)} odczytano tak, że ${quote(c.payload.text)} to ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Sprawdź kolumnę ${quote(c.payload.name)}, w której ${quote(c.payload.text)} można odczytać na dwa sposoby.`,
  'ui.tableTotals': 'razem, suma, ogółem, łącznie, suma częściowa',
  'ui.tableUndo': 'Cofnij wklejenie',
  'ui.tableUndone': 'Cofnięto wklejenie.',
  'ui.tableYes': 'tak, prawda',
  'ui.tableNo': 'nie, fałsz',
  'ui.progress': 'Postęp',
  'ui.stepOf': (c) => `Krok ${c.number(c.payload.number)} z ${c.number(c.payload.count)}`,
  'ui.back': 'Wstecz',
  'ui.next': 'Dalej',
  'ui.submit': 'Wyślij',
  'ui.conflictsTitle': (c) =>
    `Odpowiedzi zmienione także przez kogoś innego: ${c.number(c.payload.count)}. Wybierz, co zachować`,
  'ui.conflictMine': 'Twoja wersja',
  'ui.conflictTheirs': 'Druga wersja',
  'ui.conflictKeepMine': 'Zachowaj swoją',
  'ui.conflictUseTheirs': 'Użyj drugiej',
  'ui.conflictRemoved': 'Usunięto',
  'ui.conflictOrder': (c) => `Kolejność na liście ${quote(c.label)}`,
  'ui.conflictsDone': 'Wybrano wersję każdej odpowiedzi. Możesz teraz zapisać',
  'ui.viewEmpty': 'Nie podano',
  'ui.viewYes': 'Tak',
  'ui.viewNo': 'Nie',
  'ui.viewChange': 'Zmień',
  'ui.viewChangeField': (c) => `Zmień pole ${quote(c.label)}`,
  'ui.schemaJson': 'Zapisane jako JSON',
  'ui.schemaKind': 'Rodzaj',
  'ui.schemaEntries': 'Wpisy',
  'ui.schemaKey': 'Klucz',
  'ui.schemaValue': 'Wartość',
  'ui.schemaAdd': (c) => `Dodaj ${quote(c.label)}`,
  fwNotAdded: (c) => `Nie udało się dodać ${quote(c.payload.text)}. Spróbuj ponownie`,
  'ui.loading': 'Wczytywanie…',
  'ui.notLoaded': 'Nie wczytano',
  'ui.tryAgain': 'Spróbuj ponownie',
  'ui.optionsFailed': 'Nie udało się wczytać opcji',
  'ui.optionsCleared': (c) =>
    `Pole ${quote(c.label)} nie oferuje już ${c.list(c.payload.names.map(quote))}. Wybierz ponownie`,
  'ui.addOption': (c) => `Dodaj ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Nie udało się przesłać ${c.list(c.payload.names.map(quote))}. Spróbuj ponownie lub usuń to, co się nie powiodło`,
  'ui.cancel': 'Anuluj',
  'ui.uploading': 'Przesyłanie…',
  'ui.uploaded': 'Przesłano',
  'ui.uploadFailed': 'Przesyłanie nie powiodło się',
  'ui.uploadLost': 'Przesyłanie zostało przerwane. Wybierz plik ponownie',
  fwUnavailable: (c) => `Dzień ${c.date(c.payload.day)} jest niedostępny. Wybierz inny`,
  fwRangeHalf: (c) => `Pole ${quote(c.label)} musi mieć pierwszy i ostatni dzień`,
  fwRangeOrder: (c) => `Okres w polu ${quote(c.label)} nie może kończyć się przed początkiem`,
  fwMinDays: (c) => `Pole ${quote(c.label)} musi obejmować co najmniej ${days(c)}`,
  fwMaxDays: (c) => `Pole ${quote(c.label)} może obejmować najwyżej ${days(c)}`,
  fwMonth: (c) =>
    `Pole ${quote(c.label)} musi zawierać miesiąc i rok, na przykład ${c.payload.text}`,
  'ui.calendarFrom': 'Od',
  'ui.calendarTo': 'Do',
  'ui.calendarPrevious': 'Poprzedni miesiąc',
  'ui.calendarNext': 'Następny miesiąc',
  'ui.calendarMonth': 'Miesiąc',
  'ui.calendarYear': 'Rok',
  'ui.calendarStart': 'Wybierz pierwszy dzień',
  'ui.calendarEnd': (c) => `Początek: ${c.payload.when}. Wybierz ostatni dzień`,
  'ui.phoneCountry': (c) => `Kraj dla pola ${quote(c.label)}`,
  'ui.clear': 'Wyczyść',
  'ui.clearLabel': (c) => `Wyczyść ${quote(c.label)}`,
  'ui.draftFound': (c) => `Masz wersję roboczą zapisaną ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Inna karta ma inną wersję roboczą, zapisaną ${c.payload.when}`,
  'ui.draftJustNow': 'przed chwilą',
  'ui.draftWaits': 'Do czasu wyboru nowa wersja robocza nie jest zapisywana',
  'ui.draftRestore': 'Przywróć',
  'ui.draftDiscard': 'Odrzuć',
  'ui.draftRestored': 'Przywrócono wersję roboczą',
  'ui.draftDiscarded': 'Odrzucono wersję roboczą',
  'ui.draftEnterAgain': (c) =>
    `Wpisz ponownie to, czego wersja robocza nie przechowuje: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Nie udało się przywrócić zmian w wierszach, które w międzyczasie zmieniono lub usunięto: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Nie można tu zapisać wersji roboczej. Dokończ formularz przed opuszczeniem strony',
  'ui.autosaveUnsaved': 'Niezapisane zmiany',
  'ui.autosaveSaving': 'Zapisywanie…',
  'ui.autosaveSaved': 'Zapisano zmiany',
  'ui.autosaveRetrying': 'Nie zapisano zmian. Wkrótce nastąpi kolejna próba',
  'ui.autosaveRefused': 'Nie zapisano zmian',
  'ui.leaveUnsaved': 'Masz niezapisane zmiany. Czy mimo to opuścić tę stronę?',
};
