// What is known of the standard libraries.
import type { Purpose } from "../semantics.js";
import { type Node, operatorOf, setOf } from "../tree.js";

/** Functions that take their arguments by value, keep no pointer and call no code of the program's. */
export const READERS = setOf(
  "printf fprintf puts fputs putchar putc fputc getchar getc fgetc fflush fopen fclose feof ferror fseek ftell rewind " +
    "fwrite perror malloc calloc free exit abort assert atoi atof atol rand srand time abs labs fabs sqrt cbrt pow exp " +
    "log log2 log10 sin cos tan asin acos atan atan2 hypot floor ceil round trunc fmod fmin fmax strlen strcmp strncmp " +
    "strcspn strspn memcmp isalpha isdigit isalnum isspace isupper islower ispunct tolower toupper setw setprecision " +
    "setfill to_string stoi stod stol min max string vector make_pair gcd static_cast system",
);
/** Those whose result may hold an argument. */
export const HOLD_ARGUMENT = setOf("min max make_pair vector static_cast");
/** Functions that write through their arguments, and keep none of them. The first kind returns one. */
export const RETURN_ARGUMENT = setOf("fgets strcpy strncpy strcat strncat memcpy memmove memset");
export const WRITERS = new Set([
  ...RETURN_ARGUMENT,
  ...setOf("scanf fscanf sscanf fread sprintf snprintf getline swap sort reverse fill accumulate count"),
]);
/** These only work out a value. */
export const COMPUTES = setOf("abs fabs sqrt pow exp log sin cos tan floor ceil round hypot strlen toupper tolower");
export const PRINTS = setOf("printf puts putchar");
export const GIVE_DOUBLE = setOf("sqrt pow fabs sin cos tan exp log floor ceil");
export const GIVE_INT = setOf("rand getchar tolower toupper strcmp");
/** These need an array to be one still. */
export const MEASURE = setOf("size ssize begin end cbegin cend rbegin rend crbegin crend data empty");
/** Methods of the standard containers and streams that take their arguments by value. */
export const METHODS = setOf(
  "size length empty at front back begin end push_back pop_back push pop top insert erase clear resize find count " +
    "substr append compare c_str ignore peek eof fail good put precision width",
);
/** Those that a `const` string or vector has too, and that give a value. */
export const CONST_METHODS = setOf("size length empty find substr compare");
export const GIVE_ADDRESS = setOf("c_str data begin end cbegin cend rbegin rend crbegin crend");
/** The types and objects that have those methods. */
export const CLASSES = setOf(
  "cin cout cerr string istream ostream fstream ifstream ofstream stringstream istringstream ostringstream " +
    "vector deque list stack queue set map",
);
/** Making and destroying these runs no code but that of their elements. */
export const CONTAINERS = setOf("vector string pair map set list deque");
export const SCALAR_WORDS =
  /^(?:signed|unsigned|short|long|int|char|float|double|bool|_Bool|s?size_t|ptrdiff_t|time_t|u?int\d+_t)$/;
/** With these, a stream's output depends on how it is cut into pieces, or numbers are not printed as written. */
export const STREAM_STATE = setOf("setw width hex oct showpos setf setbase setiosflags flags imbue");
/** These names tell where they stand, or reach into their function's frame. */
export const SEES_FRAME = /^(?:__\w+__|va_\w+|alloca|\w*setjmp|source_location|__builtin_\w+)$/;

export const STANDARD_HEADER =
  /^<(?:[a-z_]+|(?:assert|ctype|errno|float|inttypes|limits|locale|math|stdarg|stdbool|stddef|stdint|stdio|stdlib|string|time|unistd|bits\/stdc\+\+)\.h)>$/;

export const PURPOSES = new Map<string, Purpose>([
  ...["scanf", "fscanf", "fgets", "getchar", "cin", "getline"].map((name) => [name, "reads"] as const),
  ...["printf", "puts", "putchar", "cout"].map((name) => [name, "prints"] as const),
  ...["push_back", "size"].map((name) => [name, "collection"] as const),
  ["fopen", "opens"],
]);

/** A name without `std::` and template arguments; empty if it has another qualifier, or is no name. */
export function bareName(node: Node): string {
  if (node.type === "qualified_identifier") return node.get("scope")?.text === "std" ? bareName(node.last) : "";
  if (node.type === "template_function" || node.type === "template_type") return node.parts[0].text;
  return node.isLeaf ? node.text : "";
}

export const calledName = (call: Node): string => bareName(call.parts[0]);

export const calledMethod = ({ parts: [callee] }: Node): string => (callee.is("member") ? callee.last.text : "");

/** Whether it is what a `<<` sends to the terminal. */
export function isPrinted(node: Node): boolean {
  let stream = node.parent;
  while (stream.type === "binary_expression" && operatorOf(stream) === "<<") stream = stream.parts[0];
  return node.field === "right" && stream !== node.parent && ["cout", "cerr"].includes(bareName(stream));
}
