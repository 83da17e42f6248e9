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

const quote = (text: unknown): string => `«${text}»`;
const says = afterLabel((label) => `El campo ${quote(label)} `);
const count = (c: Context, n: number, one: string, other = `${one}s`): string =>
  c.plural(n, { one: `# ${one}`, other: `# ${other}` });
const characters = (c: Context, n: number): string => count(c, n, 'carácter', 'caracteres');
const anyOf = (c: Context, items: readonly unknown[]): string => c.list(items.map(quote), 'or');

const code = (c: MessageContext<{ count: number; letters: boolean }>): string =>
  c.plural(
    c.payload.count,
    c.payload.letters
      ? { one: '# letra o dígito', other: '# letras o dígitos' }
      : { one: '# dígito', other: '# dígitos' },
  );

const days = (c: MessageContext<{ count: number }>): string =>
  c.plural(c.payload.count, { one: '# día', other: '# días' });

const rule = (c: Context, name: PasswordRule, n: number): string =>
  ({
    minLength: `al menos ${characters(c, n)}`,
    maxLength: `como máximo ${characters(c, n)}`,
    letters: `al menos ${count(c, n, 'letra')}`,
    upper: `al menos ${count(c, n, 'mayúscula')}`,
    lower: `al menos ${count(c, n, 'minúscula')}`,
    digits: `al menos ${count(c, n, 'dígito')}`,
    symbols: `al menos ${count(c, n, 'símbolo')}`,
    maxRepeat: `ningún carácter más de ${count(c, n, 'vez seguida', 'veces seguidas')}`,
    allowed: 'solo caracteres permitidos',
    deny: 'difícil de adivinar',
  })[name];

/** The Spanish catalog. It is model-written: corrections are welcome. */
export const es: Catalog = {
  required: says('es obligatorio'),
  email: says('debe tener la forma nombre@example.com'),
  minlength: says((c) => `debe tener al menos ${characters(c, c.payload.requiredLength)}`),
  maxlength: says((c) => `debe tener como máximo ${characters(c, c.payload.requiredLength)}`),
  min: says((c) => `debe ser ${c.number(c.payload.min)} o más`),
  max: says((c) => `debe ser ${c.number(c.payload.max)} o menos`),
  pattern: says('no tiene el formato esperado'),
  wrongType: says('contiene un tipo de valor inesperado. Vuelva a introducirlo'),
  noWhitespace: says('no debe contener espacios'),
  characters: says((c) => `no debe contener ${anyOf(c, c.payload.characters)}`),
  oneOf: says(
    (c) =>
      `debe ser ${isListable(c.payload.values) ? anyOf(c, c.payload.values) : 'uno de los valores permitidos'}`,
  ),
  noneOf: says('contiene un valor no disponible. Elija otro'),
  forbiddenWords: says((c) => `no debe contener ${anyOf(c, c.payload.words)}`),
  password: says((c) => `aún debe cumplir lo siguiente: ${c.list(unmetRules(c, rule))}`),
  numeric: says('debe ser un número'),
  integer: says('debe ser un número entero'),
  range: says((c) => `debe estar entre ${c.number(c.payload.min)} y ${c.number(c.payload.max)}`),
  step: says(
    ({ payload: p, number }) =>
      `debe ir en pasos de ${number(p.step)}, como ${number(p.below)} o ${number(p.above)}`,
  ),
  date: says('debe ser una fecha que exista'),
  minDate: says((c) => `no debe ser anterior al ${c.date(c.payload.min)}`),
  maxDate: says((c) => `no debe ser posterior al ${c.date(c.payload.max)}`),
  minAge: says((c) => `debe ser una fecha de hace al menos ${count(c, c.payload.min, 'año')}`),
  time: says('debe ser una hora completa'),
  minTime: says((c) => `debe indicar ${c.time(c.payload.min)} o más tarde`),
  maxTime: says((c) => `debe indicar ${c.time(c.payload.max)} o antes`),
  emailDomain: says((c) => `debe ser una dirección de ${c.list(c.payload.domains, 'or')}`),
  emailSuggestion: (c) => `¿Quiso decir ${c.payload.suggestion}?`,
  url: says((c) => `debe tener la forma ${c.payload.protocols[0]}://example.com`),
  uuid: says('debe ser un UUID'),
  ip: says(
    ({ payload: { version } }) => `debe ser una dirección IP${version ? `v${version}` : ''}`,
  ),
  iban: says((c) =>
    c.payload.reason === 'checksum'
      ? 'tiene una errata. Revise cada carácter'
      : 'debe ser un IBAN completo, que empiece por el código del país',
  ),
  creditCard: says((c) =>
    c.payload.reason === 'checksum'
      ? 'tiene una errata. Revise cada dígito'
      : 'debe ser el número largo de la tarjeta',
  ),
  cardBrand: says((c) => `debe corresponder a una tarjeta ${c.list(c.payload.brands, 'or')}`),
  cardExpiry: says((c) =>
    c.payload.reason === 'expired' ? 'no debe ser una fecha pasada' : 'debe tener la forma MM/AA',
  ),
  cardSecurityCode: says(
    (c) => `debe tener ${c.list(c.payload.lengths.map(c.number), 'or')} dígitos`,
  ),
  phone: says(
    'debe ser un número de teléfono real. Si es extranjero, empiece por + y el prefijo del país',
  ),
  minItems: says((c) => `debe tener al menos ${count(c, c.payload.min, 'elemento')}`),
  maxItems: says((c) => `debe tener como máximo ${count(c, c.payload.max, 'elemento')}`),
  unique: says((c) => `no debe repetir la fila ${c.number(c.payload.first + 1)}`),
  maxFileSize: (c) =>
    `${c.list(c.payload.files.map(quote))}: el tamaño máximo es ${c.fileSize(c.payload.max)}`,
  fileType: (c) =>
    `${c.list(c.payload.files.map(quote))}: el tipo debe ser ${c.list(typeNames(c.payload.accept, { image: 'imagen', video: 'vídeo', text: 'texto' }), 'or')}`,
  matches: says((c) => `debe coincidir con ${quote(c.others[0])}`),
  differs: says((c) => `debe ser distinto de ${quote(c.others[0])}`),
  before: says(
    ({ payload: p, others }) =>
      `debe ser ${p.orSame ? 'igual o ' : ''}${p.numeric ? 'menor que' : 'anterior a'} ${quote(others[0])}`,
  ),
  after: says(
    ({ payload: p, others }) =>
      `debe ser ${p.orSame ? 'igual o ' : ''}${p.numeric ? 'mayor que' : 'posterior a'} ${quote(others[0])}`,
  ),
  atLeastOne: (c) =>
    c.others.length
      ? `Rellene ${anyOf(c, c.others)}`
      : `Rellene al menos un elemento en ${quote(c.label)}`,
  schema: sentences,
  server: sentences,
  remoteFailed: says('no se pudo comprobar. Envíe el formulario para volver a intentarlo'),
  numberFormat: says((c) => `debe ser un número escrito como ${c.number(12345.6)}`),
  numberPrecision: says('tiene demasiados dígitos para guardarse con exactitud'),
  dateFormat: says((c) => `debe ser una fecha escrita como ${c.date('2025-12-31', 'numeric')}`),
  dateIncomplete: says('debe incluir día, mes y año'),
  dateYear: says('debe incluir un año de cuatro dígitos'),
  fwWeekday: says('indica un día de la semana que no corresponde a la fecha'),
  fwDateMissing: says('debe incluir una fecha'),
  fwTimeMissing: says('debe incluir una hora'),
  fwTimeSkipped: says(
    (c) =>
      `no puede indicar ${c.time(c.payload.time)} ese día, porque los relojes se adelantan y esa hora no existe. Indique otra hora`,
  ),
  fwCode: says((c) => `debe tener ${code(c)}`),
  fwMask: says('tiene caracteres que no encajan en su formato. Quítelos o corríjalos'),
  fwPasted: says((c) => `no puede ser ${quote(c.payload.text)}. Elija su valor`),
  fwCutDigits: says(
    (c) =>
      `llegó como ${quote(c.payload.text)}, así que la hoja de cálculo puede haber cortado dígitos. Muestre allí el número entero y vuelva a copiarlo`,
  ),
  fwFormatChanged: says('se rellenó antes de que cambiara el formato. Compruebe su valor'),
  fwDateTime: says('debe incluir una fecha real y una hora completa'),
  fwLoading:
    'Los datos aún se están cargando, por lo que no se han enviado. Inténtelo de nuevo en un momento',
  fwLoadFailed:
    'No se han podido cargar los datos, por lo que no se han enviado. Inténtelo de nuevo',
  fwConflict:
    'Otra persona ha modificado las mismas respuestas. Elija cuáles conservar e inténtelo de nuevo',
  fwAbove: (c) => `El campo ${quote(c.label)} debe ser mayor que ${c.number(c.payload.limit)}`,
  fwBelow: (c) => `El campo ${quote(c.label)} debe ser menor que ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `El campo ${quote(c.label)} no se permite aquí. Déjelo vacío`,
  fwOnlyOne: (c) => `Rellene solo uno de estos campos: ${c.list(c.others.map(quote))}`,
  fwAmbiguous: (c) =>
    `Las respuestas encajan en varias opciones de ${quote(c.label)}. Rellene más datos`,
  fwMismatch: (c) => `En ${quote(c.label)} hay respuestas que no se permiten juntas. Revíselas`,
  fwJson: (c) =>
    `El campo ${quote(c.label)} debe contener JSON válido. Ponga el texto entre comillas dobles`,
  noOption: says('debe elegirse de la lista'),

  'ui.language': 'es',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(opcional)',
  'ui.checking': 'Comprobando…',
  'ui.thisField': 'Valor',
  'ui.thisForm': 'Formulario',
  'ui.otherField': 'otro campo',
  'ui.unknownError': says('no se ha aceptado. Revíselo y vuelva a intentarlo'),
  'ui.summaryTitle': (c) => `Hay ${count(c, c.payload.count, 'problema')}`,
  'ui.summaryMore': (c) =>
    c.plural(c.payload.count, { one: 'Mostrar # problema más', other: 'Mostrar # problemas más' }),
  'ui.submitFailed':
    'No se pudo enviar el formulario. Sus respuestas siguen aquí, vuelva a intentarlo',
  'ui.conflict':
    'Otra persona ha modificado estos datos, por lo que no se han guardado. Sus respuestas siguen aquí',
  'ui.signIn':
    'Su sesión se ha cerrado, por lo que no se ha guardado. Vuelva a iniciar sesión. Sus respuestas siguen aquí',
  'ui.notAllowed': 'No tiene permiso para hacer esto, por lo que no se ha guardado',
  'ui.show': 'Mostrar',
  'ui.hide': 'Ocultar',
  'ui.showLabel': (c) => `Mostrar ${quote(c.label)}`,
  'ui.hideLabel': (c) => `Ocultar ${quote(c.label)}`,
  'ui.capsLock': 'Bloq Mayús está activado',
  'ui.passwordRule': (c) => capitalise(rule(c, c.payload.rule, c.payload.count)),
  'ui.ruleMet': 'Hecho:',
  'ui.ruleUnmet': 'Falta:',
  'ui.rulesMet': (c) =>
    `Reglas cumplidas: ${c.number(c.payload.met)} de ${c.number(c.payload.total)}`,
  'ui.strength': (c) =>
    `Seguridad: ${['muy baja', 'baja', 'media', 'alta', 'muy alta'][c.payload.score]}`,
  'ui.required': 'Obligatorio',
  'ui.prefix': (c) => `Precedido de ${c.payload.name}`,
  'ui.charactersLeft': (c) =>
    c.plural(c.payload.count, { one: 'Queda # carácter', other: 'Quedan # caracteres' }),
  'ui.charactersOver': (c) => `${characters(c, c.payload.count)} de más`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'AAAA',
  'ui.openPicker': (c) => `Abrir el calendario de ${quote(c.label)}`,
  'ui.date': 'Fecha',
  'ui.time': 'Hora',
  'ui.timeZone': (c) => `Zona horaria: ${c.payload.name}`,
  'ui.timeRepeats': 'Esta hora se repite ese día, porque los relojes se atrasan. Elija una',
  'ui.firstTime': (c) => `Antes del cambio de hora (${c.payload.name})`,
  'ui.secondTime': (c) => `Después del cambio de hora (${c.payload.name})`,
  'ui.notSet': 'Sin definir',
  'ui.codeLength': code,
  'ui.chooseFile': 'Elija un archivo o suéltelo aquí',
  'ui.chooseFiles': 'Elija archivos o suéltelos aquí',
  'ui.oneFileOnly': 'Aquí solo cabe un archivo. Elija el que quiera',
  'ui.noFolders': 'No se pueden añadir carpetas. Elija los archivos que contienen',
  'ui.readonly': 'Solo lectura',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Demasiado grande',
  'ui.fileWrongType': 'Tipo no admitido',
  'ui.remove': 'Quitar',
  'ui.removeItem': (c) => `Quitar ${c.payload.name}`,
  'ui.added': (c) => `Se ha añadido: ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Se ha quitado: ${c.payload.name}`,
  'ui.showOptions': (c) => `Mostrar las opciones de ${quote(c.label)}`,
  'ui.searching': 'Buscando…',
  'ui.searchFailed': 'La búsqueda ha fallado. Pulse Intro para volver a intentarlo',
  'ui.typeToSearch': 'Escriba para buscar',
  'ui.noResults': 'Sin resultados',
  'ui.results': (c) => count(c, c.payload.count, 'resultado'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Fila',
  'ui.addRow': 'Añadir una fila',
  'ui.moveUp': (c) => `Subir ${c.payload.name}`,
  'ui.moveDown': (c) => `Bajar ${c.payload.name}`,
  'ui.moved': ({ payload: p, number }) =>
    `${p.name} está ahora en la posición ${number(p.position)} de ${number(p.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.tableActions': 'Acciones',
  'ui.tablePasted': (c) =>
    c.plural(c.payload.count, {
      one: 'Se ha rellenado # fila.',
      other: 'Se han rellenado # filas.',
    }),
  'ui.tableRowsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# fila no cabe, porque no se pueden añadir más.',
      other: '# filas no caben, porque no se pueden añadir más.',
    }),
  'ui.tableCellsLeft': (c) =>
    c.plural(c.payload.count, {
      one: '# celda no cabe, porque no hay columna para ella.',
      other: '# celdas no caben, porque no hay columna para ellas.',
    }),
  'ui.tableSkipped': (c) =>
    c.plural(c.payload.count, {
      one: 'Se ha omitido # celda que no se puede cambiar al pegar.',
      other: 'Se han omitido # celdas que no se pueden cambiar al pegar.',
    }),
  'ui.tableUnread': (c) =>
    c.plural(c.payload.count, {
      one: '# celda no se ha podido leer y hay que corregirla.',
      other: '# celdas no se han podido leer y hay que corregirlas.',
    }),
  'ui.tableTooLong': (c) =>
    c.plural(c.payload.count, {
      one: 'No se ha pegado nada. Pegue como máximo # fila cada vez.',
      other: 'No se ha pegado nada. Pegue como máximo # filas cada vez.',
    }),
  'ui.tableInvalid': (c) =>
    `Celdas que incumplen una regla y deben corregirse: ${c.number(c.payload.count)}.`,
  'ui.tableGoToError': 'Ir al primer error',
  'ui.tablePasting': (c) => `Pegando filas (${c.number(c.payload.count)})…`,
  'ui.tableSplit': (c) => `Las líneas se han dividido en cada ${quote(c.payload.text)}.`,
  'ui.tableNotSplit': (c) =>
    `Las líneas no se han dividido en cada ${quote(c.payload.text)}. Para dividirlas, péguelas bajo una fila de encabezados.`,
  'ui.tableBlankRows': (c) => `Filas vacías omitidas: ${c.number(c.payload.count)}.`,
  'ui.tablePassedOver': (c) =>
    `Se ha omitido como título, encabezado o total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDoubtful': (c) =>
    `Se ha rellenado, pero puede ser un título o un total: ${c.list(c.payload.names.map(quote))}.`,
  'ui.tablePaired': (c) =>
    `${quote(c.payload.text)} se ha puesto en la columna ${quote(c.payload.name)}.`,
  'ui.tableNoColumn': (c) => `No hay columna para ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableNotFilled': (c) => `No se ha pegado nada en ${c.list(c.payload.names.map(quote))}.`,
  'ui.tableDateOrder': (c) =>
    `Las fechas de ${quote(c.payload.name)} se han leído de modo que ${quote(c.payload.text)} es el ${c.payload.when}.`,
  'ui.tableAmbiguous': (c) =>
    `Compruebe ${quote(c.payload.name)}, donde ${quote(c.payload.text)} puede leerse de dos maneras.`,
  'ui.tableTotals': 'suma, totales, total general',
  'ui.tableUndo': 'Deshacer el pegado',
  'ui.tableUndone': 'Se ha deshecho el pegado.',
  'ui.tableYes': 'sí, verdadero',
  'ui.tableNo': 'no, falso',
  'ui.progress': 'Progreso',
  'ui.stepOf': (c) => `Paso ${c.number(c.payload.number)} de ${c.number(c.payload.count)}`,
  'ui.back': 'Atrás',
  'ui.next': 'Siguiente',
  'ui.submit': 'Enviar',
  'ui.conflictsTitle': (c) =>
    `Respuestas que también ha modificado otra persona: ${c.number(c.payload.count)}. Elija qué conservar`,
  'ui.conflictMine': 'Su versión',
  'ui.conflictTheirs': 'La otra versión',
  'ui.conflictKeepMine': 'Conservar la suya',
  'ui.conflictUseTheirs': 'Usar la otra',
  'ui.conflictRemoved': 'Eliminado',
  'ui.conflictOrder': (c) => `Orden de ${quote(c.label)}`,
  'ui.conflictsDone': 'Ha elegido en todas las respuestas. Ya puede guardar',
  'ui.viewEmpty': 'Sin indicar',
  'ui.viewYes': 'Sí',
  'ui.viewNo': 'No',
  'ui.viewChange': 'Cambiar',
  'ui.viewChangeField': (c) => `Cambiar ${quote(c.label)}`,
  'ui.schemaJson': 'Escrito en JSON',
  'ui.schemaKind': 'Tipo',
  'ui.schemaEntries': 'Entradas',
  'ui.schemaKey': 'Clave',
  'ui.schemaValue': 'Valor',
  'ui.schemaAdd': (c) => `Añadir ${quote(c.label)}`,
  fwNotAdded: (c) => `No se ha podido añadir ${quote(c.payload.text)}. Inténtelo de nuevo`,
  'ui.loading': 'Cargando…',
  'ui.notLoaded': 'Sin cargar',
  'ui.tryAgain': 'Reintentar',
  'ui.optionsFailed': 'No se han podido cargar las opciones',
  'ui.optionsCleared': (c) =>
    `El campo ${quote(c.label)} ya no ofrece ${c.list(c.payload.names.map(quote))}. Elija de nuevo`,
  'ui.addOption': (c) => `Añadir ${quote(c.payload.text)}`,
  fwUpload: (c) =>
    `No se ha podido subir ${c.list(c.payload.names.map(quote))}. Inténtelo de nuevo o quite lo que ha fallado`,
  'ui.cancel': 'Cancelar',
  'ui.uploading': 'Subiendo…',
  'ui.uploaded': 'Subido',
  'ui.uploadFailed': 'La subida ha fallado',
  'ui.uploadLost': 'La subida se ha interrumpido. Elija el archivo de nuevo',
  fwUnavailable: (c) => `El ${c.date(c.payload.day)} no está disponible. Elija otro día`,
  fwRangeHalf: (c) => `El campo ${quote(c.label)} debe tener un primer y un último día`,
  fwRangeOrder: (c) => `El campo ${quote(c.label)} no debe terminar antes de empezar`,
  fwMinDays: (c) => `El campo ${quote(c.label)} debe abarcar al menos ${days(c)}`,
  fwMaxDays: (c) => `El campo ${quote(c.label)} debe abarcar como máximo ${days(c)}`,
  fwMonth: (c) => `El campo ${quote(c.label)} debe ser un mes y un año, como ${c.payload.text}`,
  'ui.calendarFrom': 'Desde',
  'ui.calendarTo': 'Hasta',
  'ui.calendarPrevious': 'Mes anterior',
  'ui.calendarNext': 'Mes siguiente',
  'ui.calendarMonth': 'Mes',
  'ui.calendarYear': 'Año',
  'ui.calendarStart': 'Elija el primer día',
  'ui.calendarEnd': (c) => `Desde el ${c.payload.when}. Elija el último día`,
  'ui.phoneCountry': (c) => `País para ${quote(c.label)}`,
  'ui.clear': 'Borrar',
  'ui.clearLabel': (c) => `Borrar ${quote(c.label)}`,
  'ui.draftFound': (c) => `Hay un borrador guardado ${c.payload.when}`,
  'ui.draftElsewhere': (c) => `Otra pestaña tiene un borrador distinto, guardado ${c.payload.when}`,
  'ui.draftJustNow': 'hace un momento',
  'ui.draftWaits': 'No se guardará un borrador nuevo hasta elegir una opción',
  'ui.draftRestore': 'Restaurar',
  'ui.draftDiscard': 'Descartar',
  'ui.draftRestored': 'Se ha restaurado el borrador',
  'ui.draftDiscarded': 'Se ha descartado el borrador',
  'ui.draftEnterAgain': (c) =>
    `Hay que volver a introducir lo que un borrador no guarda: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c) =>
    `No se han podido restaurar los cambios en filas que se han modificado o eliminado desde entonces: ${c.list(c.payload.names)}`,
  'ui.draftNotKept':
    'Aquí no se puede guardar un borrador. Conviene terminar el formulario antes de salir',
  'ui.autosaveUnsaved': 'Cambios sin guardar',
  'ui.autosaveSaving': 'Guardando…',
  'ui.autosaveSaved': 'Cambios guardados',
  'ui.autosaveRetrying': 'No se han guardado los cambios. Se volverá a intentar en breve',
  'ui.autosaveRefused': 'No se han guardado los cambios',
  'ui.leaveUnsaved': 'Hay cambios sin guardar. ¿Salir de esta página de todos modos?',
};
