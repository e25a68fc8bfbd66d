const PIECE =
  /#.*|"""(?:[^\\]|\\[\s\S])*?"""|'''(?:[^\\]|\\[\s\S])*?'''|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?|[()[\]{}\n]/g;

/**
 * The text with spaces for the line breaks and comments within brackets, where indentation means nothing. The grammar
 * ends a body at such a line if it is indented less. Text whose brackets do not pair up is left as it is.
 */
export function withoutContinuations(text: string): string {
  let depth = 0;
  const joined = text.replace(PIECE, (piece: string): string => {
    if ("([{".includes(piece)) depth++;
    else if (")]}".includes(piece)) depth--;
    else if (depth > 0 && (piece === "\n" || piece[0] === "#")) return " ".repeat(piece.length);
    return piece;
  });
  return depth === 0 ? joined : text;
}
