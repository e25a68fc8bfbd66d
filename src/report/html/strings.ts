/** A copy of plain data with each of its strings changed. `key` names the field that holds the string, or its list. */
export function withStrings<Data>(data: Data, change: (text: string, key: string) => string, key: string = ""): Data {
  if (typeof data === "string") return change(data, key) as Data;
  if (Array.isArray(data))
    return (typeof data[0] === "number" ? data : data.map((item) => withStrings(item, change, key))) as Data;
  if (typeof data !== "object" || data === null) return data;
  const fields = Object.entries(data).map(([name, field]) => [name, withStrings(field, change, name)]);
  return Object.fromEntries(fields);
}

/** For a regular expression with the flag `u`. */
export function literally(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
}
