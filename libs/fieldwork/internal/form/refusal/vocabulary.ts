// What servers call the members of an answer. Names are compared as `loosely` gives them.

/** Members whose text is a message, the best first. */
export const MESSAGE: RegExp[] = [
  /^detail$/,
  /^(default|error)?(message|msg)$/,
  /^((error)?description|reason|title|text)$/,
  /^error$/,
];

/** Members that say which field a message is about. */
export const PLACE =
  /^((field|property|instance|data)?(name|path)|fields?|property|pointer|source|loc|param(eter)?|attr(ibute)?|target|key|members|extensions|location)$/;

/** Members that hold nothing but errors. */
export const ERRORS =
  /(errors|violations|^(issues|constraints|modelstate|invalidparams|validationmessages|all))$/;

/** Members that may hold errors, among other things. */
export const DETAILS = /^(error|details?|messages?|fields|children|inner|validation)$/;

/** Members that are never for people: what was sent, and the server's own affairs. */
export const PRIVATE =
  /(value|trace|stack)$|^(input|body|target|original|arguments|codes|context|exception)$/;

/** Text for programmers: an error page, a stack trace, or data. */
export const TECHNICAL =
  /<(!doctype|\?xml|\/(html|body|h\d|pre)>)|\sat [a-z]\w*\.[\w.$]+\(|\n\s+at |^(traceback|stack trace|goroutine )|\w\.\w+exception\b|rejected value \[|^\s*[[{]\s*["{]/im;

/** What tells a person nothing: the name of a status, or a code such as `invalid_grant`. */
export const HOLLOW =
  /^(bad ?request|unauthorized|forbidden|(404 page )?not found|conflict|method not allowed|(payload|content|request entity) too large|(unprocessable|unsupported media) \w+|\w*error|fail\w*|[\w$-]*([\d_]|[.:/@]\w)[!-~]*)\s*$/i;
