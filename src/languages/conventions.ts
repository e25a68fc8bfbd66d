// Pieces that several languages' records share.

/** `test_tank`, `tank-tests`, `TankTest`, `testtank`, `unittest2`; not `contest`, `latest` or `testimony`. */
export const TEST_NAME =
  /(?:^|[\W_\d])(?:(?:[Uu]nit|UNIT)_?)?(?:[Tt]est(?:s|er|ing|[Cc]ases?|[Ss]uite)?|TESTS?)(?![a-z])|[a-z]Test(?:s|er)?(?![a-z])|^test(?!i[fm]|ament)/;

// A string or comment that is never closed runs to the end of its line or file, so no pattern has to backtrack far.
export const QUOTED = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;
export const SLASHED_COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/;
