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

const quote = (text: unknown): string => `”${text}”`;
// The word for "field" takes the case ending, so that the label never has to.
const inField = afterLabel((label) => `Kentässä ${quote(label)} `);
const must = afterLabel((label) => `Kentässä ${quote(label)} on oltava `);
const value = afterLabel((label) => `Kentän ${quote(label)} arvon on oltava `);
const ofField = afterLabel((label) => `Kentän ${quote(label)} `);
const count = (c: Context, n: number, one: string, other: string): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const characters = (c: Context, n: number): string => count(c, n, 'merkki', 'merkkiä');
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.payload.letters
    ? count(c, c.payload.count, 'kirjain tai numero', 'kirjainta tai numeroa')
    : count(c, c.payload.count, 'numero', 'numeroa');

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# päivä', other: '# päivää' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `vähintään ${characters(c, n)}`,
    maxLength: `enintään ${characters(c, n)}`,
    letters: `vähintään ${count(c, n, 'kirjain', 'kirjainta')}`,
    upper: `vähintään ${count(c, n, 'iso kirjain', 'isoa kirjainta')}`,
    lower: `vähintään ${count(c, n, 'pieni kirjain', 'pientä kirjainta')}`,
    digits: `vähintään ${count(c, n, 'numero', 'numeroa')}`,
    symbols: `vähintään ${count(c, n, 'erikoismerkki', 'erikoismerkkiä')}`,
    maxRepeat: `sama merkki enintään ${count(c, n, 'kerran', 'kertaa')} peräkkäin`,
    allowed: 'vain sallittuja merkkejä',
    deny: 'ei helposti arvattava',
  })[name];

/** The Finnish catalog. It is model-written: corrections are welcome. */
export const fi: Catalog = {
  required: (c) => `Täytä kenttä ${quote(c.label)}`,
  email: value('muotoa nimi@example.com'),
  minlength: must((c) => `vähintään ${characters(c, c.payload.requiredLength)}`),
  maxlength: inField((c) => `saa olla enintään ${characters(c, c.payload.requiredLength)}`),
  min: value((c) => `vähintään ${c.number(c.payload.min)}`),
  max: ofField((c) => `arvo saa olla enintään ${c.number(c.payload.max)}`),
  pattern: ofField('arvo ei ole oikeassa muodossa'),
  wrongType: inField('on vääränlainen arvo. Anna se uudelleen'),
  noWhitespace: inField('ei saa olla välilyöntejä'),
  characters: inField((c) => `ei saa olla merkkiä ${anyOf(c, c.payload.characters)}`),
  oneOf: value((c) =>
    isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'jokin sallituista arvoista',
  ),
  noneOf: ofField('arvo ei ole käytettävissä. Valitse toinen'),
  forbiddenWords: inField((c) => `ei saa olla sanaa ${anyOf(c, c.payload.words)}`),
  password: ofField((c) => `on vielä täytettävä nämä ehdot: ${c.list(unmetRules(c, rule))}`),
  numeric: must('luku'),
  integer: must('kokonaisluku'),
  range: value(
    (c) => `vähintään ${c.number(c.payload.min)} ja enintään ${c.number(c.payload.max)}`,
  ),
  step: ofField(
    ({ payload: p, number }) =>
      `askelväli on ${number(p.step)}. Anna esimerkiksi ${number(p.below)} tai ${number(p.above)}`,
  ),
  date: must('todellinen päivämäärä'),
  minDate: ofField((c) => `päivämäärä saa olla aikaisintaan ${c.date(c.payload.min)}`),
  maxDate: ofField((c) => `päivämäärä saa olla viimeistään ${c.date(c.payload.max)}`),
  minAge: ofField(
    (c) =>
      `päivämäärästä on oltava kulunut vähintään ${count(c, c.payload.min, 'vuosi', 'vuotta')}`,
  ),
  time: must('tunnit ja minuutit'),
  minTime: ofField((c) => `kellonaika saa olla aikaisintaan ${c.time(c.payload.min)}`),
  maxTime: ofField((c) => `kellonaika saa olla viimeistään ${c.time(c.payload.max)}`),
  emailDomain: must((c) => `osoite, jonka verkkotunnus on ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `Tarkoititko osoitetta ${c.payload.suggestion}?`,
  url: value((c) => `muotoa ${c.payload.protocols[0]}://example.com`),
  uuid: must('UUID-tunniste'),
  ip: must(({ payload: { version } }) => `IP${version ? `v${version}` : ''}-osoite`),
  iban: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'on kirjoitusvirhe. Tarkista jokainen merkki'
      : 'on oltava koko IBAN-tilinumero, joka alkaa maatunnuksella',
  ),
  creditCard: inField((c) =>
    c.payload.reason === 'checksum'
      ? 'on kirjoitusvirhe. Tarkista jokainen numero'
      : 'on oltava kortin koko numero',
  ),
  cardBrand: ofField((c) => `kortin on oltava ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: ofField((c) =>
    c.payload.reason === 'expired'
      ? 'päivämäärä ei saa olla menneisyydessä'
      : 'arvon on oltava muotoa KK/VV',
  ),
  cardSecurityCode: must((c) => `${c.list(c.payload.lengths.map(c.number), 'or')} numeroa`),
  phone: must('todellinen puhelinnumero. Aloita ulkomainen numero plusmerkillä ja maatunnuksella'),
  minItems: must((c) => `vähintään ${count(c, c.payload.min, 'kohde', 'kohdetta')}`),
  maxItems: inField((c) => `saa olla enintään ${count(c, c.payload.max, 'kohde', 'kohdetta')}`),
  unique: ofField((c) => `arvo ei saa olla sama kuin rivillä ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: tiedoston koko saa olla enintään ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: tiedoston tyypin on oltava ${c.list(typeNames(c.payload.accept, { image: 'kuva', audio: 'ääni', text: 'teksti' }), 'or')}`,
  matches: value((c) => `sama kuin kentässä ${quote(c.others[0])}`),
  differs: value((c) => `eri kuin kentässä ${quote(c.others[0])}`),
  before: value(
    ({ payload: p, others }) =>
      `${p.orSame ? 'sama tai ' : ''}${p.numeric ? 'pienempi' : 'aikaisempi'} kuin kentässä ${quote(others[0])}`,
  ),
  after: value(
    ({ payload: p, others }) =>
      `${p.orSame ? 'sama tai ' : ''}${p.numeric ? 'suurempi' : 'myöhäisempi'} kuin kentässä ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Täytä kenttä ${anyOf(c, c.others)}`
      : `Täytä vähintään yksi kohta osiossa ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: ofField('tarkistus ei onnistunut. Yritä uudelleen lähettämällä lomake'),
  numberFormat: must((c) => `luku muodossa ${c.number(12345.6)}`),
  numberPrecision: inField('on liikaa numeroita, jotta luvun voisi tallentaa tarkasti'),
  dateFormat: must((c) => `päivämäärä muodossa ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: must('päivä, kuukausi ja vuosi'),
  dateYear: must('nelinumeroinen vuosiluku'),
  fwWeekday: ofField('viikonpäivä ei vastaa päivämäärää. Tarkista molemmat'),
  fwDateMissing: must('päivämäärä'),
  fwTimeMissing: must('kellonaika'),
  fwTimeSkipped: ofField(
    (c) =>
      `kellonaika ei voi olla ${c.time(c.payload.time)}, koska kelloja siirretään sinä päivänä eteenpäin. Anna toinen aika`,
  ),
  fwCode: must(code),
  fwMask: inField('on merkkejä, jotka eivät sovi sen muotoon. Poista tai korjaa ne'),
  fwPasted: ofField((c) => `arvo ei voi olla ${quote(c.payload.text)}. Valitse arvo`),
  fwCutDigits: ofField(
    (c) =>
      `arvo tuli muodossa ${quote(c.payload.text)}, joten taulukkolaskenta on voinut katkaista numeroita. Näytä siellä koko luku ja kopioi se uudelleen`,
  ),
  fwFormatChanged: ofField('arvo annettiin ennen muodon vaihtumista. Tarkista se'),
  fwDateTime: must('todellinen päivämäärä ja koko kellonaika'),
  fwLoading: 'Tietoja ladataan vielä, joten niitä ei lähetetty. Yritä hetken kuluttua uudelleen',
  fwLoadFailed: 'Tietoja ei voitu ladata, joten niitä ei lähetetty. Yritä uudelleen',
  fwConflict:
    'Joku muu on muuttanut samoja vastauksia. Valitse, mitkä säilytetään, ja yritä uudelleen',
  fwAbove: (c) =>
    `Kentän ${quote(c.label)} arvon on oltava suurempi kuin ${c.number(c.payload.limit)}`,
  fwBelow: (c) =>
    `Kentän ${quote(c.label)} arvon on oltava pienempi kuin ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `Kenttää ${quote(c.label)} ei saa täyttää tässä. Jätä se tyhjäksi`,
  fwOnlyOne: (c) => `Täytä vain yksi näistä: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Vastaukset sopivat useaan kentän ${quote(c.label)} vaihtoehtoon. Täytä lisää tietoja`,
  fwMismatch: (c) =>
    `Kohdassa ${quote(c.label)} on vastauksia, joita ei sallita yhdessä. Tarkista ne`,
  fwJson: (c) =>
    `Kentän ${quote(c.label)} on oltava kelvollista JSON-muotoa. Kirjoita teksti lainausmerkkeihin`,
  noOption: ofField('arvo on valittava luettelosta'),

  'ui.language': 'fi',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(valinnainen)',
  'ui.checking': 'Tarkistetaan…',
  'ui.thisField': 'Tieto',
  'ui.thisForm': 'Lomake',
  'ui.otherField': 'Toinen tieto',
  'ui.unknownError': ofField('arvoa ei hyväksytty. Tarkista se ja yritä uudelleen'),
  'ui.summaryTitle': (c) => `Lomakkeessa on ${count(c, c.payload.count, 'virhe', 'virhettä')}`,
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, { one: 'Näytä vielä # virhe', other: 'Näytä vielä # virhettä' }),
  'ui.submitFailed':
    'Lomakkeen lähetys ei onnistunut. Vastauksesi ovat tallella, joten yritä uudelleen',
  'ui.conflict':
    'Joku muu on muuttanut näitä tietoja, joten niitä ei tallennettu. Vastauksesi ovat tallella',
  'ui.signIn':
    'Olet kirjautunut ulos, joten tietoja ei tallennettu. Kirjaudu uudelleen. Vastauksesi ovat tallella',
  'ui.notAllowed': 'Sinulla ei ole tähän oikeutta, joten tietoja ei tallennettu',
  'ui.show': 'Näytä',
  'ui.hide': 'Piilota',
  'ui.showLabel': (c) => `Näytä kentän ${quote(c.label)} sisältö`,
  'ui.hideLabel': (c) => `Piilota kentän ${quote(c.label)} sisältö`,
  'ui.capsLock': 'Caps Lock on päällä',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Täyttyy:',
  'ui.ruleUnmet': 'Puuttuu vielä:',
  'ui.rulesMet': (c) => `Ehdoista täyttyy ${c.number(c.payload.met)}/${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Vahvuus: ${['erittäin heikko', 'heikko', 'kohtalainen', 'vahva', 'erittäin vahva'][c.payload.score]}`,
  'ui.required': 'Pakollinen',
  'ui.prefix': (c) => `Edessä on ${c.payload.name}`,
  'ui.charactersLeft': (c) => `${characters(c, c.payload.count)} jäljellä`,
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} liikaa`,
  'ui.day': 'PP',
  'ui.month': 'KK',
  'ui.year': 'VVVV',
  'ui.openPicker': (c) => `Avaa kentän ${quote(c.label)} kalenteri`,
  'ui.date': 'Päivämäärä',
  'ui.time': 'Kellonaika',
  'ui.timeZone': (c) => `Aikavyöhyke: ${c.payload.name}`,
  'ui.timeRepeats':
    'Tämä kellonaika on sinä päivänä kahdesti, koska kelloja siirretään taaksepäin. Valitse, kumpaa tarkoitat',
  'ui.firstTime': (c) => `Ennen kellojen siirtoa (${c.payload.name})`,
  'ui.secondTime': (c) => `Kellojen siirron jälkeen (${c.payload.name})`,
  'ui.notSet': 'Ei asetettu',
  'ui.codeLength': code,
  'ui.chooseFile': 'Valitse tiedosto tai pudota se tähän',
  'ui.chooseFiles': 'Valitse tiedostot tai pudota ne tähän',
  'ui.oneFileOnly': 'Tähän voi lisätä vain yhden tiedoston. Valitse haluamasi',
  'ui.noFolders': 'Kansiota ei voi lisätä. Valitse siinä olevat tiedostot',
  'ui.readonly': 'Vain luku',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Liian suuri',
  'ui.fileWrongType': 'Väärä tyyppi',
  'ui.remove': 'Poista',
  'ui.removeItem': (c) => `Poista ${c.payload.name}`,
  'ui.added': (c) => `Lisätty: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Poistettu: ${c.payload.name}`,
  'ui.showOptions': (c) => `Näytä kentän ${quote(c.label)} vaihtoehdot`,
  'ui.searching': 'Haetaan…',
  'ui.searchFailed': 'Haku epäonnistui. Yritä uudelleen painamalla Enter-näppäintä',
  'ui.typeToSearch': 'Hae kirjoittamalla',
  'ui.noResults': 'Ei tuloksia',
  'ui.results': (c) => count(c, c.payload.count, 'tulos', 'tulosta'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Rivi',
  'ui.addRow': 'Lisää rivi',
  'ui.moveUp': (c) => `Siirrä ${c.payload.name} ylöspäin`,
  'ui.moveDown': (c) => `Siirrä ${c.payload.name} alaspäin`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} on nyt sijalla ${number(p.position)}/${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Toiminnot',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, { one: '# rivi täytettiin.', other: '# riviä täytettiin.' }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# rivi ei mahtunut, koska rivejä ei voi lisätä enempää.',
      other: '# riviä ei mahtunut, koska rivejä ei voi lisätä enempää.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# solu ei mahtunut, koska sille ei ole saraketta.',
      other: '# solua ei mahtunut, koska niille ei ole saraketta.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: 'Ohitettiin # solu, jota ei voi muuttaa liittämällä.',
      other: 'Ohitettiin # solua, joita ei voi muuttaa liittämällä.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# solu on korjattava, koska sitä ei voitu lukea.',
      other: '# solua on korjattava, koska niitä ei voitu lukea.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'Mitään ei liitetty. Liitä enintään # rivi kerrallaan.',
      other: 'Mitään ei liitetty. Liitä enintään # riviä kerrallaan.',
    }),
  'ui.tableInvalid': (c) =>
    `Soluja, jotka rikkovat sääntöä ja on korjattava: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Siirry ensimmäiseen virheeseen',
  'ui.tablePasting': (c) => `Liitetään rivejä (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Rivit jaettiin jokaisen merkin ${quote(c.payload.text)} kohdalta.`,
  'ui.tableNotSplit': (c) =>
    `Rivejä ei jaettu merkin ${quote(c.payload.text)} kohdalta. Jos haluat jakaa ne, liitä ne otsikkorivin kanssa.`,
  'ui.tableBlankRows': (c) => `Ohitettuja tyhjiä rivejä: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Ohitettiin otsikkona tai summana: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Täytettiin, mutta voi olla otsikko tai summa: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} sijoitettiin sarakkeeseen ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `Saraketta ei löytynyt näille: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `Näihin ei liitetty mitään: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Sarakkeen ${quote(c.payload.name)} päivämäärät luettiin niin, että ${quote(c.payload.text)} on ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Tarkista sarake ${quote(c.payload.name)}, jossa arvon ${quote(c.payload.text)} voi lukea kahdella tavalla.`,
  'ui.tableTotals': 'yhteensä, summa, välisumma, kaikki yhteensä',
  'ui.tableUndo': 'Kumoa liittäminen',
  'ui.tableUndone': 'Liittäminen on kumottu.',
  'ui.tableYes': 'kyllä, tosi',
  'ui.tableNo': 'ei, epätosi',
  'ui.progress': 'Edistyminen',
  'ui.stepOf': (c) => `Vaihe ${c.number(c.payload.number)}/${c.number(c.payload.count)}`,
  'ui.back': 'Takaisin',
  'ui.next': 'Seuraava',
  'ui.submit': 'Lähetä',
  'ui.conflictsTitle': (c) =>
    `Vastauksia, joita myös joku muu on muuttanut: ${c.number(c.payload.count)}. Valitse, mitä säilytetään`,
  'ui.conflictMine': 'Oma versio',
  'ui.conflictTheirs': 'Toisen versio',
  'ui.conflictKeepMine': 'Säilytä oma',
  'ui.conflictUseTheirs': 'Käytä toisen versiota',
  'ui.conflictRemoved': 'Poistettu',
  'ui.conflictOrder': (c) => `Luettelon ${quote(c.label)} järjestys`,
  'ui.conflictsDone': 'Olet tehnyt kaikki valinnat. Voit nyt tallentaa',
  'ui.viewEmpty': 'Ei annettu',
  'ui.viewYes': 'Kyllä',
  'ui.viewNo': 'Ei',
  'ui.viewChange': 'Muuta',
  'ui.viewChangeField': (c) => `Muuta kenttää ${quote(c.label)}`,
  'ui.schemaJson': 'JSON-muodossa',
  'ui.schemaKind': 'Tyyppi',
  'ui.schemaEntries': 'Merkinnät',
  'ui.schemaKey': 'Avain',
  'ui.schemaValue': 'Arvo',
  'ui.schemaAdd': (c) => `Lisää ${quote(c.label)}`,
  fwNotAdded: (c) => `Kohdetta ${quote(c.payload.text)} ei voitu lisätä. Yritä uudelleen`,
  'ui.loading': 'Ladataan…',
  'ui.notLoaded': 'Ei ladattu',
  'ui.tryAgain': 'Yritä uudelleen',
  'ui.optionsFailed': 'Vaihtoehtoja ei voitu ladata',
  'ui.optionsCleared': (c) =>
    `Kentässä ${quote(c.label)} ei ole enää tarjolla: ${c.list(c.payload.names.map(quote))}. Valitse uudelleen`,
  'ui.addOption': (c) => `Lisää ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `Lähetys ei onnistunut: ${c.list(c.payload.names.map(quote))}. Yritä uudelleen tai poista epäonnistuneet`,
  'ui.cancel': 'Peruuta',
  'ui.uploading': 'Lähetetään…',
  'ui.uploaded': 'Lähetetty',
  'ui.uploadFailed': 'Lähetys epäonnistui',
  'ui.uploadLost': 'Lähetys keskeytyi. Valitse tiedosto uudelleen',
  fwUnavailable: (c) => `${c.date(c.payload.day)} ei ole valittavissa. Valitse toinen päivä`,
  fwRangeHalf: (c) => `Kentässä ${quote(c.label)} on oltava ensimmäinen ja viimeinen päivä`,
  fwRangeOrder: (c) => `Kentän ${quote(c.label)} jakso ei saa päättyä ennen alkuaan`,
  fwMinDays: (c) => `Kentän ${quote(c.label)} jakson on oltava vähintään ${days(c)}`,
  fwMaxDays: (c) => `Kentän ${quote(c.label)} jakso saa olla enintään ${days(c)}`,
  fwMonth: (c) =>
    `Kentässä ${quote(c.label)} on oltava kuukausi ja vuosi, esimerkiksi ${c.payload.text}`,
  'ui.calendarFrom': 'Alkaa',
  'ui.calendarTo': 'Päättyy',
  'ui.calendarPrevious': 'Edellinen kuukausi',
  'ui.calendarNext': 'Seuraava kuukausi',
  'ui.calendarMonth': 'Kuukausi',
  'ui.calendarYear': 'Vuosi',
  'ui.calendarStart': 'Valitse ensimmäinen päivä',
  'ui.calendarEnd': (c) => `Alkaa ${c.payload.when}. Valitse viimeinen päivä`,
  'ui.phoneCountry': (c) => `Maa kenttään ${quote(c.label)}`,
  'ui.clear': 'Tyhjennä',
  'ui.clearLabel': (c) => `Tyhjennä ${quote(c.label)}`,
  'ui.draftFound': (c) => `Sinulla on luonnos, joka tallennettiin ${c.payload.when}`,
  'ui.draftElsewhere': (c) =>
    `Toisella välilehdellä on eri luonnos, joka tallennettiin ${c.payload.when}`,
  'ui.draftJustNow': 'juuri nyt',
  'ui.draftWaits': 'Uutta luonnosta ei tallenneta ennen kuin valitset',
  'ui.draftRestore': 'Palauta',
  'ui.draftDiscard': 'Hylkää',
  'ui.draftRestored': 'Luonnos on palautettu',
  'ui.draftDiscarded': 'Luonnos on hylätty',
  'ui.draftEnterAgain': (c) =>
    `Anna uudelleen tiedot, joita luonnos ei säilytä: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `Sittemmin muuttuneiden tai poistettujen rivien muutoksia ei voitu palauttaa: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'Luonnosta ei voi tallentaa tässä. Täytä lomake loppuun ennen kuin poistut',
  'ui.autosaveUnsaved': 'Tallentamattomia muutoksia',
  'ui.autosaveSaving': 'Tallennetaan…',
  'ui.autosaveSaved': 'Muutokset tallennettu',
  'ui.autosaveRetrying': 'Muutoksia ei tallennettu. Yritetään pian uudelleen',
  'ui.autosaveRefused': 'Muutoksia ei tallennettu',
  'ui.leaveUnsaved': 'Sinulla on tallentamattomia muutoksia. Poistutaanko sivulta silti?',
};
