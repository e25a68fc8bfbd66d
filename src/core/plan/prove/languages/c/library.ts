// What is known of the standard libraries.
import { type Node, setOf } from "../../tree.js";

/** Functions that take their arguments by value, keep no pointer and call no code of the program's. */
export const READERS = setOf(
  "printf fprintf puts fputs putchar putc fputc getchar getc fgetc fflush fopen fclose feof ferror fseek ftell rewind " +
    "fwrite perror malloc calloc free exit abort assert atoi atof atol rand srand time abs labs fabs sqrt cbrt pow exp " +
    "log log2 log10 sin cos tan asin acos atan atan2 hypot floor ceil round trunc fmod fmin fmax strlen strcmp strncmp " +
    "strcspn strspn memcmp isalpha isdigit isalnum isspace isupper islower ispunct tolower toupper setw setprecision " +
    "setfill to_string stoi stod stol min max string vector make_pair gcd static_cast system",
);
/** Functions that write through their arguments, and keep none of them. */
export const WRITERS = setOf(
  "scanf fscanf sscanf fgets fread sprintf snprintf strcpy strncpy strcat strncat memcpy memmove memset getline swap " +
    "sort reverse fill accumulate count",
);
/** Methods of the standard containers and streams that take their arguments by value. */
export const METHODS = setOf(
  "size length empty at front back begin end push_back pop_back push pop top insert erase clear resize find count " +
    "substr append compare c_str ignore peek eof fail good put precision width",
);
/** Those that a `const` string or vector has too, and that give a value. */
export const CONST_METHODS = setOf("size length empty find substr compare");

export const STANDARD_HEADER =
  /^<(?:[a-z_]+|(?:assert|ctype|errno|float|inttypes|limits|locale|math|stdarg|stdbool|stddef|stdint|stdio|stdlib|string|time|unistd|bits\/stdc\+\+)\.h)>$/;

export const KEYWORDS =
  "auto bool break case catch char class const continue default delete do double else enum explicit extern false float " +
  "for friend goto if inline int long namespace new not operator or and private protected public register return short " +
  "signed sizeof static struct switch template this throw true try typedef typename union unsigned using virtual void " +
  "volatile while errno stdin stdout stderr";

/** The last part of the called function's name, if it is not a method. */
export function calledName(call: Node): string | undefined {
  const [callee] = call.parts;
  return /^(?:std::)?(\w+)(?:<.*>)?$/s.exec(callee.text)?.[1];
}

export const calledMethod = ({ parts: [callee] }: Node): string | undefined =>
  callee.type === "field_expression" ? callee.last.text : undefined;
